package platen.controller.engine.impact;

import java.util.Arrays;
import platen.hal.board.Axis;
import platen.hal.board.ImpactSpec;
import platen.hal.board.Ramp;
import platen.hal.device.FrameMessage;

/** Times the steps of one motor in whole frames, as fast as its ramp allows from rest to rest. */
final class StepClock {
  private static final int AT_REST = -1;

  private final Axis axis;
  private final int settle;
  // For each ramp entry its frames, and the frames of all entries before it.
  private final int[] entries;
  private final int[] before;
  // For a step of so many frames, the fastest entry that is no faster.
  private final int[] entryFor;
  private int[] times = new int[1];

  StepClock(ImpactSpec spec, Axis axis) {
    this.axis = axis;
    Ramp ramp = spec.axis(axis).ramp();
    settle = spec.frames().framesIn(spec.axis(axis).settle()) + 1;
    entries = new int[ramp.top() + 1];
    before = new int[entries.length + 1];
    Arrays.setAll(entries, entry -> spec.frames().framesIn(ramp.interval(entry)));
    entryFor = new int[entries[0] + 1];
    for (int entry = 0; entry < entries.length; entry++) {
      before[entry + 1] = before[entry] + entries[entry];
      Arrays.fill(entryFor, 0, entries[entry] + 1, entry);
    }
  }

  int fastest() {
    return entries[entries.length - 1];
  }

  int rampSteps() {
    return entries.length;
  }

  /** Returns the frames that so many steps take from rest, with no need to stop. */
  int runUp(int steps) {
    int ramped = Math.min(steps, entries.length);
    return before[ramped] + (steps - ramped) * fastest();
  }

  /** Returns the frames that so many steps take from rest to rest. */
  int duration(int steps) {
    return runUp(steps / 2) + runUp(steps - steps / 2);
  }

  /** Adds a move to the start of a message, and returns the frame in which it has settled. */
  int move(FrameMessage message, int steps) {
    if (steps == 0) {
      return 0;
    }
    int count = Math.abs(steps);
    Arrays.fill(floors(count), 1, count + 1, 0);
    int[] frames = schedule(count);
    message.step(axis, steps > 0, 0, frames, count);
    message.reach(frames[count] + settle);
    return frames[count] + settle;
  }

  /** Returns the array in which to put the fewest frames for steps 1 to {@code steps}. */
  int[] floors(int steps) {
    if (times.length <= steps) {
      times = new int[2 * steps];
    }
    return times;
  }

  /** Turns the {@link #floors} into the frame of each step, counted from the start of the move. */
  int[] schedule(int steps) {
    int reached = AT_REST;
    for (int step = steps; step >= 1; step--) {
      reached = limit(step, reached);
    }
    reached = AT_REST;
    for (int step = 1; step <= steps; step++) {
      reached = limit(step, reached);
      times[step] += times[step - 1];
    }
    return times;
  }

  /** Holds a step to one entry more than its neighbour reached, and returns its own entry. */
  private int limit(int step, int reached) {
    int allowed = Math.min(reached + 1, entries.length - 1);
    int frames = times[step];
    if (frames <= entries[allowed]) {
      times[step] = entries[allowed];
      return allowed;
    }
    return frames < entryFor.length ? entryFor[frames] : AT_REST;
  }
}
