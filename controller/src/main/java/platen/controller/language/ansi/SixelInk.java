package platen.controller.language.ansi;

import java.util.List;
import platen.controller.line.Colour;

/**
 * A sixel colour as a ribbon can give it.
 *
 * @param colour the ribbon's colour of the nearest hue, or black for a grey
 * @param percent how much of the paper it covers
 */
record SixelInk(Colour colour, int percent) {
  static final int SOLID = 100;
  static final SixelInk BLACK = new SixelInk(Colour.BLACK, SOLID);

  /** The ribbon's colours at every 60 degrees of DEC's colour wheel, which starts at blue. */
  private static final List<Colour> WHEEL =
      List.of(Colour.VIOLET, Colour.MAGENTA, Colour.RED, Colour.YELLOW, Colour.GREEN, Colour.CYAN);

  private static final int SECTOR = 60;
  private static final int LEAST_CHROMA = 20;

  /** The values are percentages. */
  static SixelInk ofRgb(int red, int green, int blue) {
    int high = Math.max(red, Math.max(green, blue));
    int low = Math.min(red, Math.min(green, blue));
    int chroma = Math.max(1, high - low);
    int hue;
    if (high == blue) {
      hue = 6 * SECTOR + SECTOR * (red - green) / chroma;
    } else if (high == red) {
      hue = 2 * SECTOR + SECTOR * (green - blue) / chroma;
    } else {
      hue = 4 * SECTOR + SECTOR * (blue - red) / chroma;
    }
    return of(hue, high - low, low);
  }

  /** The hue is in degrees, and the others are percentages. */
  static SixelInk ofHls(int hue, int lightness, int saturation) {
    int chroma = (SOLID - Math.abs(2 * Math.min(SOLID, lightness) - SOLID)) * saturation / SOLID;
    return of(hue, chroma, lightness - chroma / 2);
  }

  private static SixelInk of(int hue, int chroma, int white) {
    Colour nearest = WHEEL.get((hue + SECTOR / 2) / SECTOR % WHEEL.size());
    return new SixelInk(
        chroma < LEAST_CHROMA ? Colour.BLACK : nearest,
        Math.max(0, Math.min(SOLID, SOLID - white)));
  }
}
