package platen.sim.impact;

import platen.hal.unit.Length;

/** The dots of one ink on one row of the paper, at places counted from the paper's left edge. */
final class DotLine {
  /** The distance between two places. */
  static final long RESOLUTION = Length.inches(1, 1440);

  /** Stands for a line that was never struck. */
  static final DotLine EMPTY = new DotLine(0);

  private final long[] bits;
  private final int origin;
  private final int stride;

  DotLine(int places) {
    this(places, 0, 1);
  }

  private DotLine(int places, int origin, int stride) {
    bits = new long[(places + Long.SIZE - 1) / Long.SIZE];
    this.origin = origin;
    this.stride = stride;
  }

  DotLine copy() {
    if (isEmpty()) {
      return EMPTY;
    }
    DotLine copy = new DotLine(bits.length * Long.SIZE, origin, stride);
    System.arraycopy(bits, 0, copy.bits, 0, bits.length);
    return copy;
  }

  boolean isEmpty() {
    return bits.length == 0;
  }

  int bytes() {
    return bits.length * Long.BYTES;
  }

  /** Adds a dot to a line that is not packed, and returns false if there was one already. */
  boolean mark(int place) {
    long before = bits[place / Long.SIZE];
    bits[place / Long.SIZE] = before | 1L << place;
    return (before & 1L << place) == 0;
  }

  /** Writes the places of the dots, from the left, and returns how many there are. */
  int read(int[] places) {
    int count = 0;
    for (int i = 0; i < bits.length; i++) {
      for (long rest = bits[i]; rest != 0; rest &= rest - 1) {
        places[count++] = origin + stride * (Long.SIZE * i + Long.numberOfTrailingZeros(rest));
      }
    }
    return count;
  }

  /** Returns the same dots on the coarsest grid that holds them. */
  DotLine packed(int[] scratch) {
    int count = read(scratch);
    if (count == 0) {
      return EMPTY;
    }
    int grid = 0;
    for (int i = 1; i < count; i++) {
      for (int rest = scratch[i] - scratch[i - 1]; rest != 0; ) {
        int remainder = grid % rest;
        grid = rest;
        rest = remainder;
      }
    }
    grid = Math.max(1, grid);
    DotLine packed = new DotLine((scratch[count - 1] - scratch[0]) / grid + 1, scratch[0], grid);
    for (int i = 0; i < count; i++) {
      packed.mark((scratch[i] - scratch[0]) / grid);
    }
    return packed;
  }
}
