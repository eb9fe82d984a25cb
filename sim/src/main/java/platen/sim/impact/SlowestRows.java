package platen.sim.impact;

import java.util.Arrays;

/** Finds, for each of some columns, the rows at least a head apart whose times add up to most. */
final class SlowestRows {
  // The most for each column: up to the latest row, and up to each of the rows before it.
  private final float[] most;
  private final float[][] earlier;
  private int nextRow;

  SlowestRows(int needles, int columns) {
    most = new float[columns];
    earlier = new float[needles][columns];
  }

  /** Takes the times of a row. Rows count in needle pitches, and come in order. */
  void add(int row, float[] times) {
    for (int blank = Math.max(nextRow, row - earlier.length); blank < row; blank++) {
      System.arraycopy(most, 0, earlier[blank % earlier.length], 0, most.length);
    }
    float[] headAbove = earlier[row % earlier.length];
    for (int column = 0; column < most.length; column++) {
      most[column] = Math.max(most[column], headAbove[column] + times[column]);
      headAbove[column] = most[column];
    }
    nextRow = row + 1;
  }

  /** Returns the sum over all columns, and starts afresh. */
  long take() {
    if (nextRow == 0) {
      return 0;
    }
    double sum = 0;
    for (float time : most) {
      sum += time;
    }
    Arrays.fill(most, 0);
    for (float[] row : earlier) {
      Arrays.fill(row, 0);
    }
    nextRow = 0;
    return (long) sum;
  }
}
