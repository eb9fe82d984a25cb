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
    diameter = spec.needles().diameter();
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
      // The last row of a black area is left to the marks above it, unless it is the only one.
      long covered =
          band.pitchY < diameter && y + 1 < cells.height()
              ? cells.word(index, y - 1) & ~cells.word(index, y + 1)
              : 0;
      row.setWord(Long.SIZE * index, 0, cells.word(index, y) & ~covered);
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
