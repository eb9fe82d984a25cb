package platen.controller.supervisor;

/** Believes a sensor only once it has read the same for a while. */
final class Debounce {
  private final long toRise;
  private final long toFall;
  private boolean believed;
  private boolean differs;
  private long differsSince;

  Debounce(boolean initial, long toRise, long toFall) {
    this.believed = initial;
    this.toRise = toRise;
    this.toFall = toFall;
  }

  /** Takes a reading, and returns what is believed. */
  boolean update(boolean reading, long now) {
    if (reading != believed && !differs) {
      differsSince = now;
    }
    differs = reading != believed;
    if (differs && now - differsSince >= (reading ? toRise : toFall)) {
      believed = reading;
      differs = false;
    }
    return believed;
  }
}
