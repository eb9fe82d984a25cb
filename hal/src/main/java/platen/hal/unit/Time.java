package platen.hal.unit;

/** Times and durations, as a {@code long} count of nanoseconds on the board's clock. */
public final class Time {
  public static final long MICROSECOND = 1_000;
  public static final long MILLISECOND = 1_000_000;
  public static final long SECOND = 1_000_000_000;

  /** A time that never comes. Adding a duration to it does not overflow. */
  public static final long NEVER = Long.MAX_VALUE / 2;

  /** When something that has not happened yet last happened. */
  public static final long LONG_AGO = -NEVER / 2;

  private Time() {}

  public static double toSeconds(long nanos) {
    return (double) nanos / SECOND;
  }

  public static double toMillis(long nanos) {
    return (double) nanos / MILLISECOND;
  }
}
