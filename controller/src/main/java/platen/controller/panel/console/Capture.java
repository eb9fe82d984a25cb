package platen.controller.panel.console;

import java.util.Arrays;

/** Collects bytes up to a limit, and counts the rest. */
final class Capture {
  private static final int FIRST_SIZE = 1024;

  private final int limit;
  private byte[] bytes = {};
  private long count;

  Capture(int limit) {
    this.limit = limit;
  }

  void add(int b) {
    if (count == bytes.length && count < limit) {
      bytes = Arrays.copyOf(bytes, Math.min(limit, Math.max(FIRST_SIZE, 2 * bytes.length)));
    }
    if (count < limit) {
      bytes[(int) count] = (byte) b;
    }
    count++;
  }

  long count() {
    return count;
  }

  boolean whole() {
    return count <= limit;
  }

  byte[] kept() {
    return Arrays.copyOf(bytes, (int) Math.min(count, limit));
  }
}
