package platen.controller.engine.impact;

import java.util.Arrays;

/**
 * Dots for each needle at one paper position, in one ink: either a whole swath, or the share of it
 * that one crossing prints. A pass without dots only moves the paper.
 */
final class Pass {
  /** For each needle, grains from the first column, in order. */
  final int[][] dots;

  final int[] counts;

  /** The row under the top needle, in feed steps. */
  long step;

  Ink ink = Ink.BLACK;
  boolean oneWay;

  Pass(int needles) {
    dots = new int[needles][0];
    counts = new int[needles];
  }

  void begin(long newStep, Ink newInk) {
    step = newStep;
    ink = newInk;
    oneWay = false;
    Arrays.fill(counts, 0);
  }

  void load(int needle, DotRow row) {
    makeRoom(needle, row.size);
    System.arraycopy(row.dots, 0, dots[needle], 0, row.size);
    counts[needle] = row.size;
    oneWay |= row.oneWay;
  }

  boolean isEmpty() {
    for (int count : counts) {
      if (count > 0) {
        return false;
      }
    }
    return true;
  }

  /** Takes every so-manyth dot of each needle out of a swath, but none closer than {@code gap}. */
  void takeFrom(Pass swath, int every, int gap) {
    begin(swath.step, swath.ink);
    oneWay = swath.oneWay;
    for (int needle = 0; needle < counts.length; needle++) {
      makeRoom(needle, swath.counts[needle]);
      int[] from = swath.dots[needle];
      int[] to = dots[needle];
      int taken = 0;
      int left = 0;
      int due = 0;
      for (int i = 0, count = swath.counts[needle]; i < count; i++) {
        if (i >= due && (taken == 0 || from[i] - to[taken - 1] >= gap)) {
          to[taken++] = from[i];
          due = i + every;
        } else {
          from[left++] = from[i];
        }
      }
      counts[needle] = taken;
      swath.counts[needle] = left;
    }
  }

  /** Forgets the dots that a broken crossing did print. */
  void strikeOff(int needle, int printed, boolean rightward) {
    counts[needle] -= printed;
    if (rightward) {
      System.arraycopy(dots[needle], printed, dots[needle], 0, counts[needle]);
    }
  }

  private void makeRoom(int needle, int count) {
    if (dots[needle].length < count) {
      dots[needle] = new int[2 * count];
    }
  }
}
