package platen.controller.font;

import platen.controller.raster.Bitmap;

/** Turns solid strokes into dots that a needle can fire. */
final class Dots {
  private Dots() {}

  /** Adds a stroke along a row, kept inside the cell and clear of its last column. */
  static void stroke(Bitmap solid, int first, int last, int y) {
    int limit = solid.width() - 2;
    int shift = Math.max(-2, Math.min(0, limit - last)) + Math.min(2, Math.max(0, -first));
    int left = Math.max(0, Math.min(limit, first + shift));
    int right = Math.max(left, Math.min(limit, last + shift));
    solid.fill(left, y, right - left + 1, 1);
  }

  /** Returns the last black column of the run that starts at {@code first}. */
  static int endOfRun(Bitmap solid, int first, int y) {
    int last = first;
    while (solid.get(last + 1, y)) {
      last++;
    }
    return last;
  }

  /** Replaces each run by dots at its two ends and evenly between, no two of them neighbours. */
  static Bitmap along(Bitmap solid) {
    Bitmap dots = new Bitmap(solid.width(), solid.height());
    for (int y = 0; y < solid.height(); y++) {
      int first = solid.nextBlack(0, y);
      while (first >= 0) {
        int span = endOfRun(solid, first, y) - first;
        int gaps = span / 2;
        dots.set(first, y);
        for (int i = 1; i <= gaps; i++) {
          dots.set(first + (i * span + gaps / 2) / gaps, y);
        }
        first = solid.nextBlack(first + span + 1, y);
      }
    }
    return dots;
  }
}
