package platen.controller.language.escpos.text;

import platen.controller.raster.Bitmap;

/** Fills the steps that enlarging leaves along a glyph's slopes and curves. */
final class Smoothing {
  private Smoothing() {}

  /** Adds a triangle in each step of {@code glyph}, drawn enlarged at {@code left} in the cell. */
  static void apply(Bitmap glyph, Bitmap cell, int left, int wide, int tall) {
    for (int y = 0; y < glyph.height(); y++) {
      for (int x = 0; x < glyph.width(); x++) {
        for (int corner = 0; corner < 4; corner++) {
          int dx = corner % 2 * 2 - 1;
          int dy = corner / 2 * 2 - 1;
          if (isStep(glyph, x, y, dx, dy)) {
            fillCorner(cell, left + x * wide, y * tall, dx * wide, dy * tall);
          }
        }
      }
    }
  }

  /** A white dot between two black ones is a step, unless both go on as the walls of a corner. */
  private static boolean isStep(Bitmap glyph, int x, int y, int dx, int dy) {
    return !glyph.get(x, y)
        && glyph.get(x + dx, y)
        && glyph.get(x, y + dy)
        && !(glyph.get(x + dx, y - dy) && glyph.get(x - dx, y + dy));
  }

  /** The signs of the block's size say which of its corners to fill. */
  private static void fillCorner(Bitmap cell, int left, int top, int width, int height) {
    int wide = Math.abs(width);
    int tall = Math.abs(height);
    for (int row = 0; row < tall; row++) {
      int run = wide * (2 * (tall - row) - 1) / (2 * tall);
      cell.fill(
          width < 0 ? left : left + wide - run, top + (height < 0 ? row : tall - 1 - row), run, 1);
    }
  }
}
