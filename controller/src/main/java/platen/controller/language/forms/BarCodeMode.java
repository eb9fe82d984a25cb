package platen.controller.language.forms;

import java.util.Arrays;
import platen.controller.font.NeedleGrid;
import platen.controller.font.Typeface;
import platen.controller.language.matrix.MatrixPrinter;
import platen.controller.language.matrix.Style;
import platen.controller.language.table.CommandTable;
import platen.controller.line.Band;
import platen.controller.symbol.Symbology;
import platen.hal.unit.Length;

/**
 * The S828's other way to bar codes: ESC [ v sets one parameter, and after ESC [ u text is data. A
 * command or a separator ends each symbol. The carriage moves past it, and the paper stays.
 */
public final class BarCodeMode {
  private static final int MAX_DATA = 256;
  private static final int NARROW = 3;
  private static final int WIDE = 7;
  private static final int FIRST_WIDTH = 3;
  private static final int LAST_WIDTH = 7;

  private static final int[] DENSITIES = {120, 144, 180};
  private static final long QUIET_ZONE = Length.inches(1, 4);

  private final MatrixPrinter printer;
  private final StringBuilder data = new StringBuilder();
  private final BarStyle style = new BarStyle(NeedleGrid.LQ_24);

  /** In dots of the density: narrow bar, wide bar, narrow space, wide space and gap. */
  private final int[] widths = new int[LAST_WIDTH - FIRST_WIDTH + 1];

  private int density;

  private Typeface turnedFace = Typeface.OCR_A;
  private boolean active;

  BarCodeMode(MatrixPrinter printer) {
    this.printer = printer;
    reset();
  }

  static void addTo(CommandTable<Personality> table) {
    table.add(
        "ESC [ u",
        "n",
        "Leave or enter bar code mode",
        (p, a) -> {
          if (a.digit(0) <= 1) {
            p.forms().barCodeMode.active = a.digit(0) == 1;
          }
        });
    table.add(
        "ESC [ v",
        "n m",
        "Set a bar code parameter",
        (p, a) -> p.forms().barCodeMode.set(a.at(0), a.at(1)));
  }

  /** Takes a character as data, and returns false if the mode is off and it is text. */
  public boolean takes(int b) {
    if (active && isSeparator(b)) {
      endSymbol();
      printer.carriage.moveTowards(printer.carriage.position() + (b == ' ' ? Style.PICA : 0));
    } else if (active && data.length() < MAX_DATA) {
      data.append((char) b);
    }
    return active;
  }

  /** Prints the data that has gathered, if there is any. */
  public void endSymbol() {
    if (data.isEmpty()) {
      return;
    }
    style.narrowBar = Length.inches(widths[0], density);
    style.wideBar = Length.inches(widths[1], density);
    style.narrowSpace = Length.inches(widths[2], density);
    style.wideSpace = Length.inches(widths[3], density);
    style.gap = Length.inches(widths[4], density);
    style.face = style.quarterTurns == 0 ? printer.style.typeface : turnedFace;
    Band symbol = style.place(printer, style.withEnds(data.toString()), 0, 0);
    printer.carriage.moveTowards(
        printer.carriage.position() + symbol.dots.width() * symbol.pitchX + QUIET_ZONE);
    data.setLength(0);
  }

  /** Leaves the mode, and forgets the data that has gathered. */
  public void leave() {
    active = false;
    data.setLength(0);
  }

  void reset() {
    leave();
    Arrays.setAll(widths, i -> i % 2 == 0 ? NARROW : WIDE);
    density = DENSITIES[0];
    turnedFace = Typeface.OCR_A;
    style.kind = Symbology.CODE_39;
    style.height = Length.INCH;
    style.captioned = true;
    style.quarterTurns = 0;
    style.checkOption = 0;
  }

  private boolean isSeparator(int b) {
    return switch (style.kind) {
      case CODE_93, CODE_128 -> false;
      case CODE_39 -> b == ',';
      default -> b == ',' || b == ' ';
    };
  }

  private void set(int parameter, int value) {
    if (!isInRange(parameter, value)) {
      return;
    }
    switch (parameter) {
      case 0 -> style.selectNumbered(value);
      case 1 -> style.height = Length.inches(value, 12);
      case 2 -> style.captioned = value == 1;
      case 8 -> style.quarterTurns = NativeFontCommands.quarterTurns(value);
      case 9 -> density = DENSITIES[value - 1];
      case 10 -> style.checkOption = value;
      case 11 -> turnedFace = value == 3 ? Typeface.OCR_A : Typeface.OCR_B;
      case 12 -> style.height = Length.inches(value, 24);
      default -> widths[parameter - FIRST_WIDTH] = value;
    }
  }

  private static boolean isInRange(int parameter, int value) {
    return switch (parameter) {
      case 0 -> true;
      case 1 -> value >= 1 && value <= 120;
      case 2, 10 -> value <= 1;
      case 8 -> value <= 4;
      case 9 -> value >= 1 && value <= DENSITIES.length;
      case 11 -> value == 3 || value == 4;
      case 12 -> value >= 1 && value <= 240;
      default -> parameter <= LAST_WIDTH && value >= 2;
    };
  }
}
