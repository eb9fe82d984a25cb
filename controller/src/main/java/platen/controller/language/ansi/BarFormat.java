package platen.controller.language.ansi;

import platen.controller.font.NeedleGrid;
import platen.controller.font.Typeface;
import platen.controller.language.forms.BarStyle;
import platen.controller.language.matrix.Style;
import platen.controller.line.Band;
import platen.controller.symbol.BarCode;
import platen.controller.symbol.Check;
import platen.controller.symbol.SymbolException;
import platen.controller.symbol.Symbology;
import platen.hal.unit.Length;

/** The parameters of the command BC. One that is omitted or out of range keeps its value. */
final class BarFormat {
  // Places among the parameters.
  private static final int STYLE = 0;
  private static final int HEIGHT = 1;
  private static final int CAPTION = 2;
  private static final int FIRST_WIDTH = 3;
  private static final int ROTATION = 8;
  private static final int DENSITY = 9;
  private static final int CHECK = 10;

  private static final int MAX_TWELFTHS = 120;
  private static final int MAX_WIDTH = 225;
  private static final int MAX_ROTATION = 4;
  private static final int[] DENSITIES = {120, 144, 180};

  // Narrow bar, wide bar, narrow space, wide space and the gap between characters, in dots.
  private static final int[] USUAL_WIDTHS = {2, 6, 3, 7, 3};

  /**
   * The manual has 2, 6, 4, 8 and 4, which allow for a dot of spread that Platen takes off itself.
   */
  private static final int[] USUAL_FINE_WIDTHS = {3, 7, 3, 7, 3};

  final BarStyle style;

  /** Zero stands for the usual width at the density. */
  private final int[] widths = new int[USUAL_WIDTHS.length];

  private int twelfths = 12;
  private int rotation;
  private int density = 1;

  BarFormat(NeedleGrid grid) {
    style = new BarStyle(grid);
  }

  void set(Ansi p, Parameters n) {
    if (n.has(STYLE) && !style.selectNumbered(n.at(STYLE))) {
      p.ignore("bar code style", n.at(STYLE));
    }
    twelfths = within(n, HEIGHT, 1, MAX_TWELFTHS, twelfths);
    style.captioned = within(n, CAPTION, 0, 1, style.captioned ? 1 : 0) == 1;
    for (int i = 0; i < widths.length; i++) {
      widths[i] = within(n, FIRST_WIDTH + i, 0, MAX_WIDTH, widths[i]);
    }
    rotation = within(n, ROTATION, 0, MAX_ROTATION, rotation);
    density = within(n, DENSITY, 1, DENSITIES.length, density);
    style.checkOption = within(n, CHECK, 0, 1, style.checkOption);
  }

  /** Returns whether a character parts two symbols, instead of being data. */
  boolean isDelimiter(int b, boolean symbolBegun) {
    return switch (style.kind) {
      case CODE_93, CODE_128 -> false;
      case CODE_39 -> b == ',' || b == '*' || (b == ' ' && !symbolBegun);
      default -> b == ',' || b == ' ';
    };
  }

  BarCode encode(String data) throws SymbolException {
    boolean postal = style.kind == Symbology.POSTNET;
    String whole = postal ? data.replace("-", "") : style.withEnds(data);
    boolean add = style.checkOption == 1 || (postal && BarStyle.isZipWithoutCheck(whole));
    return style.kind.encode(whole, add ? Check.ADD : Check.AS_SENT);
  }

  /** Returns the picture of a symbol, whose caption may be in the font of the text. */
  Band paint(BarCode code, Style text) throws SymbolException {
    boolean modular =
        style.kind.isRetail()
            || style.kind == Symbology.CODE_93
            || style.kind == Symbology.CODE_128;
    style.narrowBar = width(0);
    style.wideBar = width(1);
    style.narrowSpace = modular ? style.narrowBar : width(2);
    style.wideSpace = width(3);
    style.gap = width(4);
    style.height = Length.inches(twelfths, 12);
    style.quarterTurns = Math.max(0, rotation - 1);
    Typeface ofText = text.quality.draft() ? Typeface.DRAFT : text.typeface;
    style.face = rotation == 0 ? ofText : Typeface.OCR_B;
    return style.paint(code, style.captioned);
  }

  private long width(int element) {
    int usual = (density == DENSITIES.length ? USUAL_FINE_WIDTHS : USUAL_WIDTHS)[element];
    return Length.inches(widths[element] == 0 ? usual : widths[element], DENSITIES[density - 1]);
  }

  private static int within(Parameters n, int place, int min, int max, int otherwise) {
    int value = n.at(place, otherwise);
    return value >= min && value <= max ? value : otherwise;
  }
}
