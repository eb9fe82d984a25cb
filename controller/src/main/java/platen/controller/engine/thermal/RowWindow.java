package platen.controller.engine.thermal;

import java.util.Arrays;
import platen.controller.raster.Bitmap;

/**
 * The dot lines round the head, numbered along the paper. Bands are merged in ahead of the planner;
 * lines stay for a while after they are planned, since a fault may call for them again.
 */
final class RowWindow {
  // As much as is ever printed again: a page of page mode.
  private static final int KEPT_ROWS = 2048;

  private final int width;
  private Bitmap ring;

  // Whether a row belongs to the same line or picture as the row before it.
  private boolean[] joined;

  // Rows count from here on the paper; a reprint moves them all down.
  private long origin;

  // One past the last row that holds anything.
  private long end;

  RowWindow(int width) {
    this.width = width;
    ring = new Bitmap(width, 2 * KEPT_ROWS);
    joined = new boolean[ring.height()];
  }

  /** Merges in dots, and returns whether any fell outside the head. */
  boolean add(Bitmap dots, int left, long top, boolean continues, long headRow) {
    extendTo(top - origin + dots.height(), headRow - origin);
    boolean clipped = false;
    for (int y = 0; y < dots.height(); y++) {
      int slot = slot(top - origin + y);
      joined[slot] |= y > 0 || continues;
      int last = dots.lastBlack(y);
      clipped |= last >= 0 && (left + last >= width || left + dots.nextBlack(0, y) < 0);
      for (int i = 0; i <= last >> 6; i++) {
        ring.setWord(left + 64 * i, slot, dots.word(i, y));
      }
    }
    return clipped;
  }

  /** Returns dots {@code 64 * index} onward of a row. */
  long word(long row, int index) {
    return holds(row - origin) ? ring.word(index, slot(row - origin)) : 0;
  }

  int words() {
    return (width + 63) / 64;
  }

  int countDots(long row) {
    int count = 0;
    for (int i = words() - 1; i >= 0; i--) {
      count += Long.bitCount(word(row, i));
    }
    return count;
  }

  /** Returns the row after the last that a band reaches. */
  long end() {
    return origin + end;
  }

  /**
   * Moves the line or picture that was broken at {@code row} down, with all that follows, to start
   * again just below. Returns by how many rows.
   */
  long reprintFrom(long row) {
    long broken = row - origin;
    long start = broken;
    while (broken - start < KEPT_ROWS - 1 && holds(start) && joined[slot(start)]) {
      start--;
    }
    long shift = start == broken ? 0 : broken + 1 - start;
    origin += shift;
    return shift;
  }

  /** Forgets everything from a row on. */
  void dropFrom(long row) {
    end = Math.min(end, row - origin);
  }

  private boolean holds(long row) {
    return row < end && row >= end - joined.length;
  }

  private int slot(long row) {
    return (int) (row & (joined.length - 1));
  }

  private void extendTo(long newEnd, long headRow) {
    while (newEnd - headRow + KEPT_ROWS > joined.length) {
      grow();
    }
    for (long row = Math.max(end, newEnd - joined.length); row < newEnd; row++) {
      ring.erase(0, slot(row), width, 1);
      joined[slot(row)] = false;
    }
    end = Math.max(end, newEnd);
  }

  /** Doubles the ring. Each row goes to both of the slots that it might now be found in. */
  private void grow() {
    int size = joined.length;
    Bitmap larger = new Bitmap(width, 2 * size);
    larger.draw(ring, 0, 0);
    larger.draw(ring, 0, size);
    ring = larger;
    joined = Arrays.copyOf(joined, 2 * size);
    System.arraycopy(joined, 0, joined, size, size);
  }
}
