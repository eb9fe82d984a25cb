package platen.controller.engine.impact;

import java.util.ArrayList;
import java.util.List;
import platen.hal.board.ImpactSpec;

/** The rows that wait for the head, from the top down. Bands of every grid meet here. */
final class DotWindow {
  // Past any of these, rows are printed without waiting for what may yet overlap them.
  private static final int MAX_DOTS = 1 << 20;
  private static final int MAX_ROWS = 8192;
  private static final int MAX_DOTS_IN_ROW = 1 << 14;
  private static final int MAX_SPARE_ROWS = 256;

  private final int needles;
  private final int pitch;
  private final List<DotRow> rows = new ArrayList<>();
  private final List<DotRow> spare = new ArrayList<>();
  private int dots;
  private int crowdedRows;

  DotWindow(ImpactSpec spec) {
    needles = spec.needles().count();
    pitch = (int) (spec.needles().pitch() / spec.feedStep());
  }

  void add(long step, Ink ink, boolean oneWay, int[] grains, int count) {
    int index = find(step, ink);
    if (!holds(index, step, ink)) {
      DotRow fresh = spare.isEmpty() ? new DotRow() : spare.remove(spare.size() - 1);
      fresh.step = step;
      fresh.ink = ink;
      fresh.oneWay = false;
      fresh.size = 0;
      rows.add(index, fresh);
    }
    DotRow row = rows.get(index);
    crowdedRows += row.size < MAX_DOTS_IN_ROW && row.size + count >= MAX_DOTS_IN_ROW ? 1 : 0;
    row.add(grains, count);
    row.oneWay |= oneWay;
    dots += count;
  }

  boolean isEmpty() {
    return rows.isEmpty();
  }

  boolean full() {
    return dots >= MAX_DOTS || rows.size() >= MAX_ROWS || crowdedRows > 0;
  }

  boolean hasRowAbove(long step) {
    return !rows.isEmpty() && rows.get(0).step < step;
  }

  /** Returns whether a head at the top row would have all its needles above {@code step}. */
  boolean fillsHeadAbove(long step) {
    return hasRowAbove(step - (needles - 1L) * pitch);
  }

  /**
   * Moves the top row into a swath, with every row of its ink that lies under another needle.
   *
   * @param position the print position; the head stays near it, where later bands may still come
   * @param end the first row to leave alone
   */
  void takeSwath(Pass swath, long position, long end) {
    DotRow top = rows.get(0);
    long spareNeedles = Math.max(0, top.step - position) / pitch;
    swath.begin(top.step - (spareNeedles < needles ? spareNeedles * pitch : 0), top.ink);
    for (int needle = 0; needle < needles; needle++) {
      long step = swath.step + (long) needle * pitch;
      int index = find(step, swath.ink);
      if (step < end && holds(index, step, swath.ink)) {
        DotRow row = rows.remove(index);
        swath.load(needle, row);
        release(row);
      }
    }
  }

  void clear() {
    while (!rows.isEmpty()) {
      release(rows.remove(rows.size() - 1));
    }
  }

  private void release(DotRow row) {
    dots -= row.size;
    crowdedRows -= row.size >= MAX_DOTS_IN_ROW ? 1 : 0;
    if (spare.size() < MAX_SPARE_ROWS && row.size < MAX_DOTS_IN_ROW) {
      spare.add(row);
    }
  }

  private boolean holds(int index, long step, Ink ink) {
    return index < rows.size() && rows.get(index).step == step && rows.get(index).ink == ink;
  }

  /** Returns the index of the first row that does not come before the one named. */
  private int find(long step, Ink ink) {
    int low = 0;
    for (int high = rows.size(); low < high; ) {
      int middle = (low + high) >>> 1;
      DotRow row = rows.get(middle);
      if (row.step < step || (row.step == step && row.ink.compareTo(ink) < 0)) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }
}
