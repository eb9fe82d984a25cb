package platen.controller.engine.impact;

import java.util.Arrays;

/** The dots that one ink has yet to put on one row, in grains from the first column, in order. */
final class DotRow {
  /** Feed steps from where the print line was at power-on. */
  long step;

  Ink ink = Ink.BLACK;
  boolean oneWay;
  int[] dots = new int[0];
  int size;

  /** Merges in the first {@code count} of {@code more}. A dot given twice is struck twice. */
  void add(int[] more, int count) {
    if (size + count > dots.length) {
      dots = Arrays.copyOf(dots, 2 * (size + count));
    }
    int old = size - 1;
    int fresh = count - 1;
    for (; old >= 0 && fresh >= 0; ) {
      int to = old + fresh + 1;
      dots[to] = dots[old] > more[fresh] ? dots[old--] : more[fresh--];
    }
    System.arraycopy(more, 0, dots, 0, fresh + 1);
    size += count;
  }
}
