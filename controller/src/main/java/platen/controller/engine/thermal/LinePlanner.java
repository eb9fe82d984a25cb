package platen.controller.engine.thermal;

import platen.hal.board.ThermalSpec;
import platen.hal.device.Stepper;
import platen.hal.device.ThermalHead;
import platen.hal.timeline.Timeline;
import platen.hal.unit.Time;

/**
 * Turns dot lines into interleaved steps and firings.
 *
 * <p>The step that brings a cycle under the head is planned with that cycle, after its first
 * pattern, so that the shifting happens while the cycle before is still burning.
 */
final class LinePlanner {
  // Long enough to ride out a late main loop, short enough for a duty rest to begin in time.
  private static final long HORIZON = 120 * Time.MILLISECOND;

  private final ThermalSpec spec;
  private final RowWindow rows;
  private final Timeline timeline;
  private final ThermalHead head;
  private final Stepper feed;
  private final Pace pace;
  private final Firings firings;
  private long cycle;
  private long plannedSteps;
  private long interval;
  private boolean burning;

  LinePlanner(
      ThermalSpec spec,
      RowWindow rows,
      Timeline timeline,
      ThermalHead head,
      Stepper feed,
      Pace pace) {
    this.spec = spec;
    this.rows = rows;
    this.timeline = timeline;
    this.head = head;
    this.feed = feed;
    this.pace = pace;
    firings = new Firings(spec.head().dots());
  }

  /** Returns the dot line that is planned next. */
  long row() {
    return cycle / spec.head().firingsPerLine();
  }

  /** Returns whether the paper is planned to stand exactly at a dot line. */
  boolean reaches(long row) {
    return plannedSteps >= row * spec.stepsPerLine();
  }

  /** Returns how many dot lines must be known beyond one for it to be planned at full speed. */
  int lookAheadRows() {
    return pace.lookAhead() / spec.head().firingsPerLine() + 1;
  }

  /** Returns whether another cycle fits, in the timeline and in time. */
  boolean hasRoom() {
    int events = 2 * (spec.head().dots() / pace.dotLimit() + 2) + spec.stepsPerCycle() + 8;
    return timeline.room() > events && plannedAhead() < HORIZON;
  }

  /** Returns about how long the planned steps will still take. */
  long plannedAhead() {
    return (plannedSteps - feed.position()) * interval;
  }

  /** Plans one cycle, and the step onto {@code endRow} if that cycle is the last before it. */
  void planCycle(long endRow) {
    if (timeline.isEmpty()) {
      startFromRest();
    }
    long endCycle = endRow * spec.head().firingsPerLine();
    if (cycle < endCycle) {
      firings.split(rows, row(), pace.dotLimit(), cycle % spec.head().firingsPerLine() > 0);
      long next = pace.interval(cycle, endCycle, firings);
      firings.keepWarmApart(true);
      firings.keepWarmApart(pace.timeUntilAllRested(firings) <= next * spec.stepsPerCycle());
      if (firings.count() > 0) {
        head.planLoad(firings.take(0));
      }
      stepOntoCycle();
      interval = next;
      fireAndStep();
      pace.passed(interval, firings.count() > 0);
      cycle++;
    }
    if (cycle >= endCycle) {
      stepOntoCycle();
    }
  }

  /** Goes back to where the paper really is, after the timeline was abandoned and has emptied. */
  void rewind() {
    plannedSteps = feed.position();
    cycle = plannedSteps / spec.stepsPerCycle();
    burning = true;
  }

  private void startFromRest() {
    pace.stopped();
    if (feed.slack() > 0) {
      feed.planMove(feed.slack(), spec.feed().ramp().interval(0));
    }
  }

  private void stepOntoCycle() {
    if (plannedSteps < cycle * spec.stepsPerCycle()) {
      if (burning) {
        head.planFinish();
        burning = false;
      }
      step();
    }
  }

  /** Plans the firings back to back, and the cycle's inner steps where their times fall. */
  private void fireAndStep() {
    long time = 0;
    for (int firing = 0; firing < firings.count(); firing++) {
      head.planFire(pace.share(firings, firing), firing == 0);
      burning = true;
      if (firing + 1 < firings.count()) {
        stepUntil(time + head.loadTime());
        head.planLoad(firings.take(firing + 1));
        time += head.firingTime(pace.pulse(firings, firing));
        stepUntil(time);
      }
    }
    stepUntil(Time.NEVER);
  }

  private void stepUntil(long time) {
    long first = cycle * spec.stepsPerCycle();
    while (plannedSteps + 1 - first < spec.stepsPerCycle()
        && (plannedSteps + 1 - first) * interval <= time) {
      step();
    }
  }

  private void step() {
    feed.planMove(1, interval);
    plannedSteps++;
  }
}
