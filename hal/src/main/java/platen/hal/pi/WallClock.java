package platen.hal.pi;

import platen.hal.io.Clock;

/** Real time, from when it was made. */
final class WallClock implements Clock {
  private final long origin = System.nanoTime();

  @Override
  public long nanos() {
    return System.nanoTime() - origin;
  }
}
