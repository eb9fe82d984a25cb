package platen.controller.language.escp;

import java.nio.charset.StandardCharsets;
import java.util.List;
import platen.controller.font.NeedleGrid;
import platen.controller.font.Typeface;
import platen.controller.language.matrix.Carriage;
import platen.controller.language.matrix.NeedleBars;
import platen.controller.language.matrix.NeedleCaption;
import platen.controller.language.table.Args;
import platen.controller.language.table.CommandTable;
import platen.controller.line.Band;
import platen.controller.symbol.BarCode;
import platen.controller.symbol.BarPainter;
import platen.controller.symbol.BarWidths;
import platen.controller.symbol.CaptionPlace;
import platen.controller.symbol.Check;
import platen.controller.symbol.SymbolException;
import platen.controller.symbol.Symbology;
import platen.hal.unit.Length;

/** ESC ( B. Bars stand on the letter-quality grid, where a dot of the manual is two columns. */
final class BarCodeCommand {
  // Places among the parameters.
  private static final int TYPE = 2;
  private static final int MODULE = 3;
  private static final int SPACE_ADJUSTMENT = 4;
  private static final int HEIGHT = 5;
  private static final int FLAGS = 7;
  private static final int DATA = 8;

  private static final int MIN_MODULE = 2;
  private static final int MAX_MODULE = 5;
  private static final int MAX_ADJUSTMENT = 3;
  private static final int CAPTION_GAP_ROWS = 2;

  /** A bar code type, with the lengths that it allows when the check digit is counted. */
  private record Type(Symbology symbology, List<Integer> lengths) {}

  private static final List<Type> TYPES =
      List.of(
          new Type(Symbology.EAN_13, List.of(13)),
          new Type(Symbology.EAN_8, List.of(8)),
          new Type(Symbology.INTERLEAVED_2_OF_5, List.of()),
          new Type(Symbology.UPC_A, List.of(12)),
          new Type(Symbology.UPC_E, List.of(8, 12)),
          new Type(Symbology.CODE_39, List.of()),
          new Type(Symbology.CODE_128, List.of()),
          new Type(Symbology.POSTNET, List.of(6, 10, 12)));

  private BarCodeCommand() {}

  static void addTo(CommandTable<Escp> table) {
    table.group("Bar codes");
    table.add(
        "ESC ( B",
        "nL nH k m s v1 v2 c data...",
        "Print bar code",
        EscpTables.COUNTED,
        (p, a) -> {
          try {
            print(p, a);
          } catch (SymbolException e) {
            NeedleBars.refuse(p.printer.context.log(), e.getMessage());
          }
        });
  }

  private static void print(Escp p, Args a) throws SymbolException {
    if (a.at(TYPE) >= TYPES.size()) {
      throw new SymbolException("There is no type " + a.at(TYPE) + ".");
    }
    Type type = TYPES.get(a.at(TYPE));
    NeedleGrid grid = p.level.ninePin() ? NeedleGrid.NLQ_9 : NeedleGrid.LQ_24;
    BarPainter painter =
        type.symbology == Symbology.POSTNET
            ? NeedleBars.postnetPainter(grid)
            : painter(p, a, type, grid);
    Band picture = new Band().grid(grid.columnPitch(), grid.rowPitch(), grid.dotDiameter());
    picture.oneWay = true;
    NeedleBars.paint(painter, encode(a, type), picture.dots);
    Carriage carriage = p.printer.carriage;
    if (carriage.position() + picture.dots.width() * picture.pitchX > carriage.right()) {
      throw new SymbolException("It passes the right margin.");
    }
    p.printer.place(picture);
  }

  private static BarCode encode(Args a, Type type) throws SymbolException {
    String data = new String(a.copy(DATA, a.size()), StandardCharsets.ISO_8859_1);
    boolean addCheck = a.bit(FLAGS, 0);
    if (!type.lengths.isEmpty() && !type.lengths.contains(data.length() + (addCheck ? 1 : 0))) {
      throw new SymbolException(
          "%s cannot have %d digits when the %s supplies the check digit."
              .formatted(type.symbology.title(), data.length(), addCheck ? "printer" : "host"));
    }
    return type.symbology == Symbology.CODE_128
        ? Code128Data.encode(data)
        : type.symbology.encode(data, addCheck ? Check.ADD : Check.AS_SENT);
  }

  private static BarPainter painter(Escp p, Args a, Type type, NeedleGrid grid)
      throws SymbolException {
    int dots = a.at(MODULE) >= MIN_MODULE && a.at(MODULE) <= MAX_MODULE ? a.at(MODULE) : MIN_MODULE;
    int extra = Math.max(-MAX_ADJUSTMENT, Math.min(MAX_ADJUSTMENT, (byte) a.at(SPACE_ADJUSTMENT)));
    int narrow = 2 * dots;
    int wide = 3 * narrow;
    long height = Length.inches(a.u16(HEIGHT), p.level.ninePin() ? 72 : 180);
    if (height > PageCommands.MAX_PAGE) {
      throw new SymbolException("Its bars are longer than 22 inches.");
    }
    BarWidths widths = new BarWidths(narrow, wide, narrow + extra, wide + extra, narrow + extra);
    BarPainter painter = new BarPainter(widths, (int) (height / grid.rowPitch()));
    if (!a.bit(FLAGS, 1)) {

      NeedleCaption caption =
          new NeedleCaption(grid, Typeface.OCR_B)
              .pitch(NeedleBars.captionPitch(type.symbology, narrow * grid.columnPitch()));
      painter
          .caption(CaptionPlace.BELOW, caption, CAPTION_GAP_ROWS)
          .guards(grid.rows() / 2)
          .raiseOuterDigits(type.lengths.size() == 1 && !a.bit(FLAGS, 2));
    }
    return painter;
  }
}
