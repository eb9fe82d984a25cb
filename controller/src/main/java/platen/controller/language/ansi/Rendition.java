package platen.controller.language.ansi;

import platen.controller.font.NeedleGrid;
import platen.controller.font.Typeface;
import platen.controller.language.forms.FormsPrinter;
import platen.controller.language.forms.Model;
import platen.controller.language.forms.PrintQuality;
import platen.controller.language.matrix.Form;
import platen.controller.language.matrix.Quality;
import platen.controller.language.matrix.Style;
import platen.hal.unit.Length;

/**
 * The special print modes and 6-bit graphics, which override parts of the printer's {@link Style}
 * and its line spacing for as long as they last. To change one of those parts, {@link #lift} the
 * overrides first; after that, or after changing a field here, call {@link #apply}.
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

  /** Whose dot grids to print on. A thermal head is fine enough for those of 24 needles. */
  final Model head;

  /** Whether the font is an italic one, which SGR 0 does not set upright. */
  boolean italicFont;

  int heightPercent = NORMAL_PERCENT;
  int widthPercent = NORMAL_PERCENT;
  Special special = Special.NONE;

  /** Whether the special mode acts. SI suspends it. */
  boolean shiftedOut;

  /** Whether lines of 6-bit graphics are being printed, which must touch. */
  boolean sixBitLines;

  private final Style style;
  private final Form form;

  // What lies under the overrides.
  private boolean overriding;
  private Quality quality;
  private Typeface typeface;
  private boolean proportional;
  private double widthScale;
  private double heightScale;
  private long lineSpacing;

  Rendition(FormsPrinter forms) {
    head = forms.printer.context.profile().thermal() ? Model.PROPRINTER_X24 : forms.model;
    style = forms.printer.style;
    form = forms.printer.form;
    quality = style.quality;
    typeface = style.typeface;
  }

  void reset() {
    lift();
    italicFont = false;
    heightPercent = NORMAL_PERCENT;
    widthPercent = NORMAL_PERCENT;
    special = Special.NONE;
  }

  boolean is(Special mode) {
    return shiftedOut && special == mode;
  }

  /** Returns the grid on which one row is one needle. */
  NeedleGrid needles() {
    return head.grids(PrintQuality.DP).grid();
  }

  void lift() {
    if (overriding) {
      style.quality = quality;
      style.typeface = typeface;
      style.proportional = proportional;
      style.widthScale = widthScale;
      style.heightScale = heightScale;
      form.lineSpacing = lineSpacing;
      overriding = false;
    }
  }

  void apply() {
    lift();
    boolean enlarged = is(Special.OVERSIZE) || is(Special.EXPANDED);
    if (!enlarged && !sixBitLines) {
      return;
    }
    overriding = true;
    quality = style.quality;
    typeface = style.typeface;
    proportional = style.proportional;
    widthScale = style.widthScale;
    heightScale = style.heightScale;
    lineSpacing = form.lineSpacing;
    if (enlarged) {
      enlarge();
    }
    if (sixBitLines) {
      form.lineSpacing = SIX_BIT_SPACING;
    }
  }

  private void enlarge() {
    int limit = is(Special.OVERSIZE) ? MAX_OVERSIZE_PERCENT : MAX_EXPANDED_PERCENT;
    style.widthScale = (double) Math.min(limit, widthPercent) / NORMAL_PERCENT;
    style.heightScale = (double) Math.min(limit, heightPercent) / NORMAL_PERCENT;
    form.lineSpacing = lineSpacing * Math.min(limit, heightPercent) / NORMAL_PERCENT;
    if (is(Special.OVERSIZE)) {
      style.quality = head.grids(PrintQuality.NLQ);
      style.typeface = Typeface.GOTHIC;
      style.proportional = false;
    }
  }
}
