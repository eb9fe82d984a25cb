package platen.hal.device;

import platen.hal.board.Sense;

/** Watches the black mark sensor at every feed step, so that a mark's edge is known to the step. */
public final class MarkTracker {
  /** What {@link #lastEdge} returns before the first mark. */
  public static final long NONE = Long.MIN_VALUE / 2;

  private final Sensors sensors;
  private final Stepper feed;
  private boolean onMark;
  private volatile long lastEdge = NONE;

  public MarkTracker(Sensors sensors, Stepper feed) {
    this.sensors = sensors;
    this.feed = feed;
    onMark = sensors.active(Sense.BLACK_MARK);
    feed.afterEachStep(this::look);
  }

  /** Returns the feed position at which the latest mark reached the sensor. */
  public long lastEdge() {
    return lastEdge;
  }

  private void look() {
    boolean seen = sensors.sample(Sense.BLACK_MARK);
    if (seen && !onMark) {
      lastEdge = feed.position();
    }
    onMark = seen;
  }
}
