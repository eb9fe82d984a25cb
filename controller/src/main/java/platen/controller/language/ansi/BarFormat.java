package platen.controller.language.ansi;

import platen.controller.symbol.BarWidths;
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

  private static final long POSTNET_HEIGHT = Length.inches(1, 8);
  private static final long POSTNET_BAR = Length.inches(1, 50);
  private static final long POSTNET_PITCH = Length.inches(1, 22);

  BarStyle style = BarStyle.CODE_39;
  boolean addCheck;

  /** Zero stands for the usual width at the density. */
  private final int[] widths = new int[USUAL_WIDTHS.length];

  private int twelfths = 12;
  private boolean captioned = true;
  private int rotation;
  private int density = 1;

  void set(Ansi p, Parameters n) {
    if (n.has(STYLE)) {
      BarStyle chosen = BarStyle.numbered(n.at(STYLE));
      if (chosen == null) {
        p.ignore("bar code style", n.at(STYLE));
      } else {
        style = chosen;
      }
    }
    twelfths = within(n, HEIGHT, 1, MAX_TWELFTHS, twelfths);
    captioned = within(n, CAPTION, 0, 1, captioned ? 1 : 0) == 1;
    for (int i = 0; i < widths.length; i++) {
      widths[i] = within(n, FIRST_WIDTH + i, 0, MAX_WIDTH, widths[i]);
    }
    rotation = within(n, ROTATION, 0, MAX_ROTATION, rotation);
    density = within(n, DENSITY, 1, DENSITIES.length, density);
    addCheck = within(n, CHECK, 0, 1, addCheck ? 1 : 0) == 1;
  }

  boolean hasCaption() {
    return captioned && style != BarStyle.POSTNET;
  }

  /** Returns whether the caption is in the font of the text, and not in OCR-B. */
  boolean usesTextFont() {
    return rotation == 0;
  }

  int quarterTurns() {
    return Math.max(0, rotation - 1);
  }

  long height() {
    return style == BarStyle.POSTNET ? POSTNET_HEIGHT : Length.inches(twelfths, 12);
  }

  /** Returns the widths in columns of a grid. The postal service fixes those of POSTNET. */
  BarWidths widths(long pitch) {
    if (style == BarStyle.POSTNET) {
      int bar = (int) Length.nearest(POSTNET_BAR, pitch);
      int space = (int) Length.nearest(POSTNET_PITCH, pitch) - bar;
      return new BarWidths(bar, bar, space, space, space);
    }
    int narrow = width(0, pitch);
    return style.isModular()
        ? BarWidths.of(narrow, narrow)
        : new BarWidths(narrow, width(1, pitch), width(2, pitch), width(3, pitch), width(4, pitch));
  }

  private int width(int element, long pitch) {
    int usual = (density == DENSITIES.length ? USUAL_FINE_WIDTHS : USUAL_WIDTHS)[element];
    int dots = widths[element] == 0 ? usual : widths[element];
    return (int) Length.nearest(Length.inches(dots, DENSITIES[density - 1]), pitch);
  }

  private static int within(Parameters n, int place, int min, int max, int otherwise) {
    int value = n.at(place, otherwise);
    return value >= min && value <= max ? value : otherwise;
  }
}
