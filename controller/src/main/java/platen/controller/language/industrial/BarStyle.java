package platen.controller.language.industrial;

import java.util.EnumMap;
import java.util.Map;
import java.util.Set;
import platen.controller.font.NeedleGrid;
import platen.controller.font.Typeface;
import platen.controller.language.form.MatrixPrinter;
import platen.controller.language.form.NeedleCaption;
import platen.controller.language.form.Style;
import platen.controller.line.Band;
import platen.controller.raster.Bitmap;
import platen.controller.symbol.BarCode;
import platen.controller.symbol.BarPainter;
import platen.controller.symbol.BarWidths;
import platen.controller.symbol.CaptionPlace;
import platen.controller.symbol.SymbolException;
import platen.controller.symbol.Symbology;
import platen.hal.unit.Length;

/** A bar code's type, sizes, caption and rotation, and the picture that they make of some data. */
final class BarStyle {
  private static final int DOT_OVERHANG_COLUMNS = 2;
  private static final int CAPTION_GAP_ROWS = 4;
  private static final int RETAIL_DIGIT_MODULES = 7;
  private static final int MAX_QUESTION_MARKS = 16;
  private static final long POSTNET_HEIGHT = Length.inches(1, 8);
  private static final long POSTNET_BAR = Length.inches(1, 50);
  private static final long POSTNET_PITCH = Length.inches(1, 22);
  private static final long MAX_SIDE = 14 * Length.INCH;
  private static final Set<Symbology> RETAIL =
      Set.of(
          Symbology.EAN_8,
          Symbology.EAN_13,
          Symbology.UPC_A,
          Symbology.UPC_E,
          Symbology.ADD_ON_2,
          Symbology.ADD_ON_5);

  Symbology kind = Symbology.CODE_39;
  long height = Length.INCH;
  long narrowBar;
  long narrowSpace;
  long wideBar;
  long wideSpace;
  long gap;
  boolean captioned = true;
  Typeface face = Typeface.OCR_B;
  int quarterTurns;
  int checkOption;

  private final NeedleGrid grid;
  private final Map<Typeface, NeedleCaption> captions = new EnumMap<>(Typeface.class);

  BarStyle(NeedleGrid grid) {
    this.grid = grid;
  }

  /** Returns the symbol, with its top left corner at the print position. */
  private Band paint(String data) throws SymbolException {
    BarCode code = BarData.encode(kind, data, checkOption);
    if (code.width(widths()) * grid.columnPitch() > MAX_SIDE) {
      throw new SymbolException("It is longer than 14 inches.");
    }
    Bitmap upright = new Bitmap();
    painter().needles(DOT_OVERHANG_COLUMNS, 1, 1).paint(code, upright);
    return turned(upright);
  }

  /** Returns what the S828 prints for data that it cannot encode. */
  private Band questionMarks(int count) {
    NeedleCaption font = caption().pitch(Style.PICA);
    Bitmap marks = new Bitmap(Math.min(count, MAX_QUESTION_MARKS) * font.width('?'), font.height());
    for (int x = 0; x < marks.width(); x += font.width('?')) {
      font.draw('?', marks, x, 0);
    }
    return turned(marks);
  }

  private BarPainter painter() {
    if (kind == Symbology.POSTNET) {
      return new BarPainter(widths(), (int) (POSTNET_HEIGHT / grid.rowPitch()));
    }
    BarPainter painter = new BarPainter(widths(), (int) Length.nearest(height, grid.rowPitch()));
    if (kind == Symbology.CODE_11 || (captioned && kind != Symbology.GENERAL_PURPOSE)) {
      long digit = grid.columnPitch() * columns(narrowBar) * RETAIL_DIGIT_MODULES;
      caption().pitch(RETAIL.contains(kind) ? Math.min(Style.PICA, digit) : Style.PICA);
      painter.caption(CaptionPlace.BELOW, caption(), CAPTION_GAP_ROWS).guards(grid.rows() / 2);
    }
    return painter;
  }

  private BarWidths widths() {
    if (kind == Symbology.POSTNET) {
      int space = columns(POSTNET_PITCH) - columns(POSTNET_BAR);
      return new BarWidths(columns(POSTNET_BAR), columns(POSTNET_BAR), space, space, space);
    }
    return new BarWidths(
        columns(narrowBar),
        columns(wideBar),
        columns(narrowSpace),
        columns(wideSpace),
        columns(gap));
  }

  private NeedleCaption caption() {
    return captions.computeIfAbsent(face, typeface -> new NeedleCaption(grid, typeface));
  }

  private int columns(long width) {
    return (int) Length.nearest(width, grid.columnPitch());
  }

  /** The grid turns with the picture, so that no bar is resampled. */
  private Band turned(Bitmap upright) {
    Band picture = new Band();
    picture.dots.turnFrom(upright, quarterTurns);
    picture.oneWay = true;
    return quarterTurns % 2 == 0
        ? picture.grid(grid.columnPitch(), grid.rowPitch(), grid.dotDiameter())
        : picture.grid(grid.rowPitch(), grid.columnPitch(), grid.dotDiameter());
  }

  /**
   * Puts a symbol on the line, {@code left} from the print position and {@code top} below it. Bad
   * data and a symbol that would pass the right margin get a warning.
   *
   * @return the picture, which is empty if nothing was printed
   */
  Band place(MatrixPrinter printer, String data, long left, long top) {
    Band picture;
    try {
      picture = paint(data);
    } catch (SymbolException e) {
      printer.context.log().warn("the bar code is not printed: " + e.getMessage());
      picture = questionMarks(Model.of(printer.context.profile()).isS828() ? data.length() : 0);
    }
    if (printer.carriage.position() + left + picture.dots.width() * picture.pitchX
        > printer.carriage.right()) {
      printer.context.log().warn("the bar code is not printed: It passes the right margin.");
      picture.dots.reset(0, 0);
    }
    if (picture.dots.width() == 0) {
      return new Band();
    }
    picture.left = left;
    picture.top = top;
    printer.place(picture);
    return picture;
  }
}
