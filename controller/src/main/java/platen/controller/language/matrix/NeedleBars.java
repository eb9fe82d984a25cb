package platen.controller.language.matrix;

import org.jspecify.annotations.Nullable;
import platen.controller.font.NeedleGrid;
import platen.controller.job.JobLog;
import platen.controller.raster.Bitmap;
import platen.controller.symbol.BarCode;
import platen.controller.symbol.BarPainter;
import platen.controller.symbol.BarWidths;
import platen.controller.symbol.SymbolException;
import platen.controller.symbol.Symbology;
import platen.hal.unit.Length;

/** What the bar codes of the matrix languages have in common. They stand on a grid for text. */
public final class NeedleBars {
  private static final int DOT_OVERHANG_COLUMNS = 2;
  private static final int RETAIL_DIGIT_MODULES = 7;

  // The postal service fixes every size.
  private static final long POSTNET_HEIGHT = Length.inches(1, 8);
  private static final long POSTNET_BAR = Length.inches(1, 50);
  private static final long POSTNET_PITCH = Length.inches(1, 22);

  private NeedleBars() {}

  public static BarWidths postnetWidths(NeedleGrid grid) {
    int bar = (int) Length.nearest(POSTNET_BAR, grid.columnPitch());
    int space = (int) Length.nearest(POSTNET_PITCH, grid.columnPitch()) - bar;
    return new BarWidths(bar, bar, space, space, space);
  }

  public static BarPainter postnetPainter(NeedleGrid grid) {
    return new BarPainter(postnetWidths(grid), (int) (POSTNET_HEIGHT / grid.rowPitch()));
  }

  /** Returns the width of a caption's characters. Retail digits must fit between the guard bars. */
  public static long captionPitch(Symbology kind, long module) {
    return kind.isRetail() ? Math.min(Style.PICA, module * RETAIL_DIGIT_MODULES) : Style.PICA;
  }

  /** Paints the bars narrower by as much as the needles' dots will widen them. */
  public static BarPainter.Origin paint(BarPainter painter, BarCode code, Bitmap target)
      throws SymbolException {
    return painter.needles(DOT_OVERHANG_COLUMNS, 1, 1).paint(code, target);
  }

  /** Warns that a bar code is left out, for a reason that is a whole sentence. */
  public static void refuse(JobLog log, @Nullable String reason) {
    log.warn("the bar code is not printed: " + reason);
  }
}
