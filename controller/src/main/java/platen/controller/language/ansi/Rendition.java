package platen.controller.language.ansi;

import platen.controller.font.NeedleGrid;
import platen.controller.font.Typeface;
import platen.controller.language.form.MatrixPrinter;
import platen.controller.language.form.Quality;
import platen.controller.language.form.Style;
import platen.hal.unit.Length;

/**
 * The modes that override one another, from which the printer's {@link Style} and line spacing are
 * worked out: change the fields, then call {@link #apply}. The others go straight to the style.
 */
final class Rendition {
  /** The special print modes, in the order of their numbers. */
  enum Special {
    NONE,
    OVERSIZE,
    EXPANDED,
    BAR_CODE
  }

  static final int NORMAL_PERCENT = 100;

  private static final int MAX_EXPANDED_PERCENT = 800;
  private static final int MAX_OVERSIZE_PERCENT = 18_700;
  private static final long SIX_BIT_SPACING = Length.inches(6, 72);

  final Quality draft;
  final Quality letter;

  /** The font; {@link Typeface#DRAFT} stands for draft quality. */
  Typeface typeface = Typeface.DRAFT;

  boolean italicFont;
  boolean italic;
  boolean proportional;
  long pitch;
  long lineSpacing;
  int heightPercent;
  int widthPercent;
  Special special = Special.NONE;

  /** Whether the special mode acts. SI suspends it. */
  boolean shiftedOut;

  /** Whether lines of 6-bit graphics are being printed, which must touch. */
  boolean sixBitLines;

  private final MatrixPrinter printer;

  Rendition(MatrixPrinter printer) {
    this.printer = printer;
    int needles = printer.context.profile().needles();
    boolean fewNeedles = needles > 0 && needles < NeedleGrid.LQ_24.rows();
    draft = fewNeedles ? Quality.DRAFT_9 : Quality.DRAFT_24;
    letter = fewNeedles ? Quality.NLQ_9 : Quality.LQ_24;
  }

  /** Takes over what a reset or another emulation has left in the printer. */
  void adopt() {
    Style style = printer.style;
    boolean gothic = style.typeface == Typeface.GOTHIC || style.typeface == Typeface.SANS_SERIF;
    typeface = style.quality.draft() ? Typeface.DRAFT : gothic ? Typeface.GOTHIC : Typeface.COURIER;
    italicFont = false;
    italic = style.italic;
    proportional = style.proportional;
    lineSpacing = printer.form.lineSpacing;
    style.proportional = false;
    style.doubleWideLine = false;
    style.widthScale = 1;
    pitch = style.columnWidth() / (style.doubleWide ? 2 : 1);
    heightPercent = NORMAL_PERCENT;
    widthPercent = NORMAL_PERCENT;
    special = Special.NONE;
    sixBitLines = false;
    apply();
  }

  boolean is(Special mode) {
    return shiftedOut && special == mode;
  }

  void apply() {
    Style style = printer.style;
    boolean oversize = is(Special.OVERSIZE);
    style.quality = typeface == Typeface.DRAFT && !oversize ? draft : letter;
    style.typeface = oversize || typeface == Typeface.DRAFT ? Typeface.GOTHIC : typeface;
    style.italic = italic || italicFont;
    style.proportional = proportional && !oversize;
    style.condensed = false;

    // A pitch wider than the fonts' own spaces the characters out, and does not stretch them.
    style.pitch = Math.min(Style.PICA, pitch);
    style.extraSpace = style.proportional ? 0 : pitch - style.pitch;
    style.widthScale = scale(widthPercent);
    style.heightScale = scale(heightPercent);
    style.growsDown = style.heightScale > 1;
    printer.form.lineSpacing =
        sixBitLines ? SIX_BIT_SPACING : lineSpacing * percent(heightPercent) / NORMAL_PERCENT;
  }

  private double scale(int asked) {
    return (double) percent(asked) / NORMAL_PERCENT;
  }

  private int percent(int asked) {
    if (is(Special.OVERSIZE)) {
      return Math.min(asked, MAX_OVERSIZE_PERCENT);
    }
    return is(Special.EXPANDED) ? Math.min(asked, MAX_EXPANDED_PERCENT) : NORMAL_PERCENT;
  }
}
