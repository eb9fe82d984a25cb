package platen.sim.impact;

import java.util.Arrays;
import java.util.List;
import platen.hal.board.ImpactSpec;
import platen.sim.paper.Picture;
import platen.sim.paper.Sheet;

/** A form: the dots that each band of the ribbon has left on each feed step's row. */
final class ImpactSheet implements Sheet {
  /** A row has a layer for each band, and then another for the dots that were struck again. */
  static final int LAYERS = 2 * ImpactSpec.RIBBON_BANDS;

  static final DotLine[] BLANK_ROW = {};

  // Several sheets may wait to be written, so a large one is worth the time to pack it.
  private static final long PACKED_ABOVE_BYTES = 6L << 20;

  private final ImpactSpec spec;
  private final long width;
  private final long margin;
  private final long top;
  private final long steps;
  private final List<DotLine[]> rows;

  /** Takes over {@code rows}. {@code top} and {@code steps} are feed steps. */
  ImpactSheet(
      ImpactSpec spec,
      long width,
      long margin,
      long top,
      long steps,
      List<DotLine[]> rows,
      long bytes) {
    this.spec = spec;
    this.width = width;
    this.margin = margin;
    this.top = top;
    this.steps = steps;
    this.rows = List.copyOf(rows);
    if (bytes > PACKED_ABOVE_BYTES) {
      int[] scratch = newPlaces();
      rows.forEach(row -> Arrays.setAll(row, layer -> row[layer].packed(scratch)));
    }
  }

  @Override
  public long top() {
    return top * spec.feedStep();
  }

  @Override
  public long length() {
    return steps * spec.feedStep();
  }

  @Override
  public Edge edge() {
    return Edge.TORN;
  }

  @Override
  public boolean blank() {
    return rows.stream().allMatch(row -> row.length == 0);
  }

  @Override
  public void visitDots(DotVisitor visitor) {
    int[] places = newPlaces();
    for (int row = 0; row < rows.size(); row++) {
      for (DotLine line : rows.get(row)) {
        for (int i = 0, count = line.read(places); i < count; i++) {
          visitor.dot(places[i] * DotLine.RESOLUTION - margin, row * spec.feedStep());
        }
      }
    }
  }

  @Override
  public Picture picture() {
    return new ImpactPicture(this, spec, width, margin);
  }

  /** Returns the number of rows down to the last that may have a dot. */
  int rows() {
    return rows.size();
  }

  /** Returns a row's layers, or none if it is blank. */
  DotLine[] row(int row) {
    return rows.get(row);
  }

  /** Returns an array that any line can be read into. */
  int[] newPlaces() {
    return new int[(int) (width / DotLine.RESOLUTION) + 1];
  }

  boolean coloured() {
    for (DotLine[] row : rows) {
      for (int layer = 0; layer < row.length; layer++) {
        if (layer % ImpactSpec.RIBBON_BANDS != 0 && !row[layer].isEmpty()) {
          return true;
        }
      }
    }
    return false;
  }
}
