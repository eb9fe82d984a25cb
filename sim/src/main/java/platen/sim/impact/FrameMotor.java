package platen.sim.impact;

import java.util.Locale;
import platen.hal.board.Axis;
import platen.hal.board.ImpactSpec;
import platen.hal.board.Ramp;
import platen.hal.unit.Time;
import platen.sim.world.Breach;
import platen.sim.world.Shaft;
import platen.sim.world.Violations;
import platen.sim.world.World;

/**
 * A stepper motor that is stepped by frames. It follows a step only if it can gain the speed, and
 * runs on by a step if it is asked to lose speed faster than it can gain it.
 */
final class FrameMotor {
  private static final int AT_REST = -1;

  private final Violations violations;
  private final String name;
  private final Shaft shaft;
  private final Ramp ramp;
  private final long frameTime;
  private long position;
  private long lastStep = Time.LONG_AGO;
  private int direction = 1;
  private int momentum = AT_REST;
  // Steps fall on whole frames, so an interval stands for a range of ramp entries.
  private long interval;
  private int slowestEntry = AT_REST;
  private int fastestEntry = AT_REST;

  FrameMotor(World world, ImpactSpec spec, Axis axis, long position) {
    this.position = position;
    violations = world.violations;
    name = axis.name().toLowerCase(Locale.ROOT).replace('_', ' ');
    shaft = world.bench.shaft(name);
    ramp = spec.axis(axis).ramp();
    frameTime = spec.frames().frameTime();
  }

  long position() {
    return position;
  }

  long lastStep() {
    return lastStep;
  }

  /** Returns 1 if the last step was forward, else -1. */
  int direction() {
    return direction;
  }

  /** Takes a step of 1 or -1. */
  void step(int meant, long time) {
    int sign = shaft.turn(meant > 0) ? 1 : -1;
    long since = time - lastStep;
    int speedBefore = Math.min(momentum, slowestEntry);
    if (since != interval) {
      interval = since;
      slowestEntry = ramp.entryFor(since);
      fastestEntry = ramp.entryFor(since - frameTime + 1);
    }
    boolean reverses = sign != direction;
    if (speedBefore > (reverses ? AT_REST : fastestEntry) + 1) {
      overshoot();
    }
    long least = ramp.interval(reverses ? 0 : momentum + 1);
    if (since < least) {
      violations.add(
          Breach.STEP_TOO_FAST,
          "the %s motor lost a step that came after %d µs, where it needs %d µs",
          name,
          since / Time.MICROSECOND,
          least / Time.MICROSECOND);
      momentum = AT_REST;
    } else {
      position += sign;
      // However long a step was waited for, it counts as the first of the ramp.
      momentum = reverses ? 0 : Math.max(0, Math.min(momentum + 1, fastestEntry));
    }
    direction = sign;
    lastStep = time;
  }

  /** The steps have ended. */
  void stop() {
    if (Math.min(momentum, slowestEntry) > 0) {
      overshoot();
    }
    momentum = AT_REST;
  }

  /** The drive has gone. Returns in how many steps the motor could have stopped. */
  int cut() {
    int steps = Math.max(0, momentum);
    momentum = AT_REST;
    return steps;
  }

  /** Moves the load by other means than a step. */
  void push(long steps) {
    position += steps;
  }

  /** Holds the load between two end stops, and returns whether it had gone past one. */
  boolean confine(long lowest, long highest) {
    boolean past = position < lowest || position > highest;
    position = Math.max(lowest, Math.min(highest, position));
    return past;
  }

  private void overshoot() {
    violations.add(Breach.STOP_TOO_FAST, "the %s motor could not brake, and ran on", name);
    position += direction;
  }
}
