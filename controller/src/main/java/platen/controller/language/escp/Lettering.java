package platen.controller.language.escp;

import platen.controller.font.NeedleFont;
import platen.controller.font.NeedleFont.Script;
import platen.controller.language.matrix.MatrixPrinter;
import platen.controller.language.matrix.Quality;
import platen.controller.language.matrix.Style;
import platen.hal.unit.Length;

/**
 * The font modes as the host has selected them. Some override others for as long as they last, so
 * the printer's {@link Style} is worked out from them: change the fields, then call {@link #apply}.
 */
public final class Lettering {
  static final long FIFTEEN_CPI = Length.inches(1, 15);

  /** The two qualities that ESC x chooses between. A dialect may put in its own. */
  public Quality draft;

  public Quality letter;

  public boolean letterQuality;
  public long pitch = Style.PICA;
  public boolean proportional;
  public boolean condensed;
  public boolean doubleWide;
  public boolean doubleHigh;
  public boolean doubleStrike;
  public Script script = Script.NORMAL;

  /** The space of ESC SP, in dots of the quality in use. */
  public int extraDots;

  /** The advance that ESC c fixes, or zero. */
  long motionIndex;

  /** Whether ESC X has selected a scalable font, which is then {@link #points} high. */
  boolean multipoint;

  double points = NeedleFont.NORMAL_POINTS;

  private final MatrixPrinter printer;
  private final Level level;

  Lettering(MatrixPrinter printer, Level level) {
    this.printer = printer;
    this.level = level;
    boolean thinNeedles = printer.context.profile().needles() >= Quality.LQ_24.grid().rows();
    Quality ninePinDraft = thinNeedles ? Quality.DRAFT_9_ON_24 : Quality.DRAFT_9;
    draft = level.ninePin() ? ninePinDraft : Quality.DRAFT_24;
    letter = level.ninePin() ? Quality.NLQ_9 : Quality.LQ_24;
  }

  /** Brings the printer's style into line with the fields. */
  public void apply() {
    Style style = printer.style;
    style.quality = isLetterQuality() ? letter : draft;
    style.proportional = proportional;
    style.fixedAdvance = motionIndex;
    style.doubleStrike = doubleStrike && (hasFineLetters() || !isLetterQuality());
    if (multipoint) {
      applyScalable(style);
    } else {
      applyFixedSize(style);
    }
  }

  void reset(boolean startInLetterQuality) {
    letterQuality = startInLetterQuality;
    proportional = false;
    condensed = false;
    doubleWide = false;
    doubleHigh = false;
    doubleStrike = false;
    script = Script.NORMAL;
    extraDots = 0;
    selectPitch(Style.PICA);
  }

  /** Selects a pitch of the 10.5-point fonts. */
  void selectPitch(long newPitch) {
    leaveMultipoint();
    pitch = newPitch;
    apply();
  }

  void leaveMultipoint() {
    if (multipoint) {
      multipoint = false;
      proportional = false;
      pitch = Style.PICA;
    }
    points = NeedleFont.NORMAL_POINTS;
    motionIndex = 0;
  }

  boolean isLetterQuality() {
    return letterQuality || multipoint || (proportional && hasFineLetters());
  }

  /** Returns how many units of ESC SP and ESC \ make an inch. */
  int dotsPerInch() {
    return isLetterQuality() && hasFineLetters() ? 180 : 120;
  }

  /** The first line of a form has no room above it for double height. */
  void fitToLine() {
    if (doubleHigh && !multipoint) {
      printer.style.doubleHigh = printer.form.position() > printer.form.topMargin();
    }
  }

  /** Some rules go with the 24-needle letters, which a 9-pin dialect may put in. */
  boolean hasFineLetters() {
    return letter.grid().rows() == Quality.LQ_24.grid().rows();
  }

  private void applyFixedSize(Style style) {
    boolean overridden = level.ninePin() && doubleHigh;
    style.points = NeedleFont.NORMAL_POINTS;
    style.pitch = pitch;
    style.condensed = condensed && !overridden && !(level.ninePin() && proportional);
    style.script = overridden ? Script.NORMAL : script;
    style.doubleWide = doubleWide;
    style.doubleHigh = doubleHigh;
    style.extraSpace = Length.inches(extraDots, dotsPerInch());
  }

  private void applyScalable(Style style) {
    boolean romSize = points % NeedleFont.NORMAL_POINTS == 0;
    boolean squat = romSize && pitch == FIFTEEN_CPI && !proportional && motionIndex == 0;
    style.points = squat ? points * 2 / 3 : points;

    // A pitch wider than the size calls for spaces the characters out, and does not stretch them.
    long natural = Math.round(Style.PICA * points / NeedleFont.NORMAL_POINTS);
    style.pitch = Math.min(natural, motionIndex > 0 ? motionIndex : pitch);
    style.extraSpace = proportional ? 0 : Math.max(0, pitch - style.pitch);
    style.script = script;
    style.condensed = false;
    style.doubleWide = false;
    style.doubleWideLine = false;
    style.doubleHigh = false;
  }
}
