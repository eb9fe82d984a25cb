package platen.controller.cli;

import java.io.PrintWriter;
import platen.hal.io.Clock;
import platen.hal.unit.Time;

/** One line on a terminal that shows how far a long job has come, and is wiped at its end. */
final class Progress implements AutoCloseable {
  private static final long QUIET_AT_FIRST = Time.SECOND;
  private static final long EVERY = 200 * Time.MILLISECOND;

  private final PrintWriter terminal;
  private final long totalBytes;
  private final Clock wallClock;
  private long nextShown;
  private int shownLength;

  /** {@code totalBytes} is zero if it is not known. */
  Progress(PrintWriter terminal, boolean wanted, long totalBytes, Clock wallClock) {
    this.terminal = terminal;
    this.totalBytes = totalBytes;
    this.wallClock = wallClock;
    nextShown = wanted ? wallClock.nanos() + QUIET_AT_FIRST : Long.MAX_VALUE;
  }

  void show(long bytes) {
    if (wallClock.nanos() >= nextShown) {
      nextShown = wallClock.nanos() + EVERY;
      String line =
          "Printing: " + (totalBytes > 0 ? 100 * bytes / totalBytes + " %" : bytes / 1000 + " kB");
      shownLength = line.length();
      terminal.append('\r').append(line).flush();
    }
  }

  @Override
  public void close() {
    if (shownLength > 0) {
      terminal.append('\r').append(" ".repeat(shownLength)).append('\r').flush();
    }
  }
}
