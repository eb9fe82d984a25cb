package platen.controller.engine.thermal;

import platen.controller.line.Band;
import platen.controller.raster.Bitmap;
import platen.hal.unit.Length;

/** A page of any language, painted finely enough that each dot has its real size. */
final class PageCanvas {
  static final long PIXEL = Length.inches(1, 360);

  private static final int WIDTH = 14 * 360;
  private static final int MAX_HEIGHT = 48 * 360;

  // A square of this side has about the area of a round dot.
  private static final double SQUARE_SHARE = 0.85;

  private final Bitmap pixels = new Bitmap(WIDTH, 0);
  private int left = WIDTH;
  private int right;

  /** Paints a band whose print position is {@code position} below the top. */
  void paint(Band band, long position) {
    long mark = Math.round(band.dotDiameter * SQUARE_SHARE);
    long wide = Math.max(band.pitchX, mark);
    long tall = Math.max(band.pitchY, mark);
    for (int y = 0; y < band.dots.height(); y++) {
      long place = position + band.top + y * band.pitchY;
      int top = pixel(place);
      int height = Math.max(1, pixel(place + tall) - top);
      for (int x = band.dots.nextBlack(0, y); x >= 0; x = band.dots.nextBlack(x + 1, y)) {
        int from = pixel(band.left + x * band.pitchX);
        int to = Math.max(from + 1, pixel(band.left + x * band.pitchX + wide));
        pixels.growTo(Math.min(MAX_HEIGHT, top + height));
        pixels.fill(from, top, to - from, height);
        left = Math.max(0, Math.min(left, from));
        right = Math.min(WIDTH, Math.max(right, to));
      }
    }
  }

  Bitmap pixels() {
    return pixels;
  }

  /** Returns the first inked column. */
  int left() {
    return left;
  }

  /** Returns the column after the last inked one. */
  int right() {
    return right;
  }

  private static int pixel(long length) {
    return (int) Length.nearest(length, PIXEL);
  }
}
