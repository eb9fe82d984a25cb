package platen.controller.language.ipds.page;

import java.util.Arrays;
import platen.controller.line.TextLine;
import platen.hal.unit.Length;

/** The characters of a page, which arrive in any order and leave line by line from the top. */
public final class Transcript {
  /** The rise of a character box above its baseline. */
  public static final long ASCENT = Length.inches(160, 1440);

  /** The drop of a character box below its baseline. */
  public static final long DESCENT = Length.inches(20, 1440);

  private static final int INDEX_BITS = 17;
  private static final int MAX_CHARACTERS = 1 << INDEX_BITS;

  // Each key is a baseline above an index into the other arrays, so sorting keeps arrival order.
  private long[] keys = new long[0];
  private int[] codePoints = new int[0];
  private long[] lefts = new long[0];
  private long[] widths = new long[0];
  private int size;
  private int taken;
  private boolean overflowed;

  Transcript() {}

  public void add(int codePoint, long left, long baseline, long width) {
    if (size == MAX_CHARACTERS) {
      overflowed = true;
      return;
    }
    if (size == keys.length) {
      int capacity = Math.max(1024, 2 * size);
      keys = Arrays.copyOf(keys, capacity);
      codePoints = Arrays.copyOf(codePoints, capacity);
      lefts = Arrays.copyOf(lefts, capacity);
      widths = Arrays.copyOf(widths, capacity);
    }
    keys[size] = (Math.max(0, baseline) / Units.PEL) << INDEX_BITS | size;
    codePoints[size] = codePoint;
    lefts[size] = left;
    widths[size] = width;
    size++;
  }

  void clear() {
    size = 0;
    taken = 0;
    overflowed = false;
  }

  boolean overflowed() {
    return overflowed;
  }

  void sort() {
    Arrays.sort(keys, 0, size);
  }

  boolean hasLine() {
    return taken < size;
  }

  /** Returns the top of the next line. */
  long nextTop() {
    return Math.max(0, (keys[taken] >> INDEX_BITS) * Units.PEL - ASCENT);
  }

  void takeLine(TextLine line) {
    long baseline = keys[taken] >> INDEX_BITS;
    for (; taken < size && keys[taken] >> INDEX_BITS == baseline; taken++) {
      int index = (int) keys[taken] & (MAX_CHARACTERS - 1);
      line.add(codePoints[index], lefts[index], widths[index]);
    }
  }
}
