package platen.controller.language.ansi;

import java.util.EnumMap;
import java.util.Map;
import platen.controller.font.NeedleGrid;
import platen.controller.font.Typeface;
import platen.controller.language.form.Carriage;
import platen.controller.language.form.MatrixPrinter;
import platen.controller.language.form.NeedleCaption;
import platen.controller.language.form.Style;
import platen.controller.language.table.CommandTable;
import platen.controller.line.Band;
import platen.controller.raster.Bitmap;
import platen.controller.symbol.BarCode;
import platen.controller.symbol.BarPainter;
import platen.controller.symbol.BarWidths;
import platen.controller.symbol.CaptionPlace;
import platen.controller.symbol.SymbolException;
import platen.hal.unit.Length;

/**
 * Bar code mode, in which text is the data of symbols. A symbol hangs from the print position, and
 * moves it right but never down.
 */
final class BarCodes {
  private static final long QUIET_ZONE = Length.inches(1, 4);
  private static final long DELIMITING_SPACE = Length.inches(1, 10);
  private static final long CAPTION_GAP = Length.inches(1, 36);
  private static final int ADD_ON_GAP_MODULES = 9;
  private static final int DIGIT_MODULES = 7;
  private static final int DOT_OVERHANG_COLUMNS = 2;

  /** One more than any symbology takes, so that it refuses data that was cut. */
  private static final int MAX_DATA = 256;

  private static final long NOWHERE = -1;

  private final MatrixPrinter printer;

  private final NeedleGrid grid;
  private final StringBuilder data = new StringBuilder();
  private final Bitmap upright = new Bitmap();
  private final Band picture = new Band();
  private final Map<Typeface, NeedleCaption> captions = new EnumMap<>(Typeface.class);
  private BarFormat format = new BarFormat();

  // Where an add-on to the last symbol would start, if the print position has not moved since.
  private long addOnLeft;
  private long endAcross = NOWHERE;
  private long endDown;

  BarCodes(MatrixPrinter printer, Rendition rendition) {
    this.printer = printer;

    grid = rendition.head.has24Needles() ? NeedleGrid.LQ_24 : NeedleGrid.NLQ_9;
    picture.oneWay = true;
  }

  static void addTo(CommandTable<Ansi> table) {
    table.group("Bar codes");
    Sequences.add(
        table, "(p1;...) }", "Set bar code parameters (BC)", (p, n) -> p.barCodes.format.set(p, n));
  }

  void reset() {
    format = new BarFormat();
    endAcross = NOWHERE;
  }

  void add(int b) {
    if (format.style.isDelimiter(b, !data.isEmpty())) {
      place();
      if (b == ' ') {
        printer.carriage.place(printer.carriage.position() + DELIMITING_SPACE);
      }
    } else if (data.length() < MAX_DATA) {
      data.append((char) b);
    }
  }

  /** Takes back the last character of the data, and returns false if there is none. */
  boolean deleteCharacter() {
    boolean any = !data.isEmpty();
    data.setLength(Math.max(0, data.length() - 1));
    return any;
  }

  void discard() {
    data.setLength(0);
  }

  /** Puts the symbol of the data so far on the line. */
  void place() {
    if (data.isEmpty()) {
      return;
    }
    try {
      place(format.style.encode(data.toString(), format.addCheck));
    } catch (SymbolException e) {
      printer.context.log().warn("the bar code is not printed: " + e.getMessage());
    }
    discard();
  }

  private void place(BarCode code) throws SymbolException {
    Carriage carriage = printer.carriage;
    BarWidths widths = format.widths(grid.columnPitch());
    int turns = format.quarterTurns();
    boolean sideways = turns % 2 != 0;
    if (sideways && code.width(widths) * grid.columnPitch() > MoveCommands.MAX_FORM) {
      throw new SymbolException("It is longer than 22 inches.");
    }
    int inset = painter(widths).paint(code, upright).x();

    // The grid turns with the symbol, so that its bars keep their fine steps.
    picture.dots.turnFrom(upright, turns);
    picture.pitchX = sideways ? grid.rowPitch() : grid.columnPitch();
    picture.pitchY = sideways ? grid.columnPitch() : grid.rowPitch();
    picture.dotDiameter = grid.dotDiameter();
    long overhang = turns == 0 ? inset * picture.pitchX : 0;
    long bars = followsMainSymbol() ? addOnLeft : carriage.position() + QUIET_ZONE;
    long left = Math.max(0, bars - overhang);
    if (left + picture.dots.width() * picture.pitchX > carriage.right()) {
      throw new SymbolException("It passes the right margin.");
    }
    picture.left = left - carriage.position();
    printer.place(picture);

    long barsEnd =
        left + overhang + (turns == 0 ? code.width(widths) : picture.dots.width()) * picture.pitchX;
    carriage.place(barsEnd + QUIET_ZONE);
    addOnLeft = barsEnd + ADD_ON_GAP_MODULES * picture.pitchX * widths.narrowBar();
    boolean takesAddOn = turns == 0 && format.style.isRetail() && !format.style.isAddOn();
    endAcross = takesAddOn ? carriage.position() : NOWHERE;
    endDown = printer.form.position();
  }

  /** Two quiet zones would part an add-on from its symbol too far for a scanner to join them. */
  private boolean followsMainSymbol() {
    return format.style.isAddOn()
        && format.quarterTurns() == 0
        && printer.carriage.position() == endAcross
        && printer.form.position() == endDown;
  }

  private BarPainter painter(BarWidths widths) {
    BarPainter painter = new BarPainter(widths, (int) (format.height() / grid.rowPitch()));
    if (format.hasCaption()) {
      Typeface ofText = printer.style.quality.draft() ? Typeface.DRAFT : printer.style.typeface;
      Typeface face = format.usesTextFont() ? ofText : Typeface.OCR_B;
      NeedleCaption font = captions.computeIfAbsent(face, key -> new NeedleCaption(grid, key));
      long digit = grid.columnPitch() * widths.narrowBar() * DIGIT_MODULES;
      font.pitch(format.style.isRetail() ? Math.min(Style.PICA, digit) : Style.PICA);
      painter
          .caption(CaptionPlace.BELOW, font, (int) (CAPTION_GAP / grid.rowPitch()))
          .guards(grid.rows() / 2);
    }
    return painter.needles(DOT_OVERHANG_COLUMNS, 1, 1);
  }
}
