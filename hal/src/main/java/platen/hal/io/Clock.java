package platen.hal.io;

/** The only source of time in the firmware. Any thread may read it. */
@FunctionalInterface
public interface Clock {
  /** Returns nanoseconds since power-on. The value never goes back. */
  long nanos();
}
