package platen.controller.engine.impact;

import java.util.function.LongConsumer;
import platen.controller.line.Band;
import platen.controller.raster.Bitmap;
import platen.hal.board.ImpactSpec;
import platen.hal.unit.Length;

/**
 * Covers the square cells of a thermal language with round needle marks. A mark is wider than a
 * cell, so the marks stay inside each black area by their own radius: bars keep their width, and
 * the gaps between them stay open.
 */
final class CellFiller {
  // Marks that overlap by this share of their diameter make a solid line.
  private static final double OVERLAP = 0.3;

  private final ImpactSpec spec;
  private final LongConsumer marks;
  private final long diameter;
  private final long spacing;
  private final Bitmap row = new Bitmap();

  /** {@code marks} hears the centre of each mark of a row, from the left. */
  CellFiller(ImpactSpec spec, LongConsumer marks) {
    this.spec = spec;
    this.marks = marks;
    diameter = spec.needles().mark();
    spacing = Math.round(diameter * (1 - OVERLAP));
  }

  /** Returns the feed steps between rows: the most that miss no row of the band. */
  int rowSpacing(Band band) {
    int pitch = (int) (spec.needles().pitch() / spec.feedStep());
    int steps = (int) Math.max(1, Math.min(pitch, band.pitchY / spec.feedStep()));
    while (pitch % steps != 0) {
      steps--;
    }
    return steps;
  }

  void fill(Band band, int y) {
    Bitmap cells = band.dots;
    row.reset(cells.width(), 1);
    for (int index = 0; Long.SIZE * index < cells.width(); index++) {
      row.setWord(Long.SIZE * index, 0, cells.word(index, y) & ~leftToNeighbours(band, index, y));
    }
    for (int from = row.nextBlack(0, 0); from >= 0; ) {
      int to = from + 1;
      while (row.get(to, 0)) {
        to++;
      }
      fillRun(band.left + from * band.pitchX, (to - from) * band.pitchX);
      from = row.nextBlack(to, 0);
    }
  }

  /**
   * Returns the cells that the marks of the next row cover: the last row of a black area that has
   * two, and for large marks the first of one that has three. The next strip may go on with an
   * area.
   */
  private long leftToNeighbours(Band band, int index, int y) {
    Bitmap cells = band.dots;
    long above = cells.word(index, y - 1);
    long below = cells.word(index, y + 1);
    long last = 2 * diameter > 3 * band.pitchY && y + 1 < cells.height() ? above & ~below : 0;
    long first =
        2 * diameter > 5 * band.pitchY && (y > 0 || !band.continues)
            ? ~above & below & cells.word(index, y + 2)
            : 0;
    return last | first;
  }

  private void fillRun(long left, long width) {
    long inner = width - diameter;
    if (inner < spacing / 4) {
      marks.accept(left + width / 2);
      return;
    }
    long gaps = Length.covering(inner, spacing);
    for (long i = 0; i <= gaps; i++) {
      marks.accept(left + diameter / 2 + inner * i / gaps);
    }
  }
}
