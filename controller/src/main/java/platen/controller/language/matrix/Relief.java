package platen.controller.language.matrix;

import platen.controller.raster.Bitmap;

/** Makes outlined and shadowed characters from plain ones. */
final class Relief {
  // In half-dot columns and in rows, which on a letter-quality grid are twice as far apart.
  private static final int EDGE_ACROSS = 3;
  private static final int EDGE_DOWN = 1;
  private static final int SHADOW_ACROSS = 6;
  private static final int SHADOW_DOWN = 3;
  private static final int OUTLINE_SHADOW = 2;

  private Relief() {}

  /** Makes {@code target} the glyph with an outline, a shadow or both. */
  static void draw(Bitmap glyph, boolean outline, boolean shadow, Bitmap target) {
    target.reset(glyph.width() + SHADOW_ACROSS + 1, glyph.height() + SHADOW_DOWN);
    if (shadow && !outline) {
      target.draw(glyph, SHADOW_ACROSS, SHADOW_DOWN);
    }
    for (int y = 0; y < glyph.height(); y++) {
      for (int x = glyph.nextBlack(0, y); x >= 0; x = glyph.nextBlack(x + 1, y)) {
        if (outline) {
          target.fill(x - EDGE_ACROSS, y - EDGE_DOWN, 2 * EDGE_ACROSS + 1, 2 * EDGE_DOWN + 1);
        } else {
          target.erase(x, y, EDGE_ACROSS + 1, EDGE_DOWN + 1);
        }
      }
    }
    if (outline) {
      if (shadow) {
        thickenFarSides(target);
      }
      hollow(glyph, target);
    } else {
      target.draw(glyph, 0, 0);
    }
    BitImage.dropAdjacentDots(target);
  }

  /** An outline leaves little of a letter's openings, so its shadow falls only outside it. */
  private static void thickenFarSides(Bitmap shape) {
    for (int y = 0; y < shape.height(); y++) {
      if (!shape.isBlankRow(y)) {
        shape.fill(shape.lastBlack(y) + 1, y, OUTLINE_SHADOW, 1);
      }
    }
    for (int x = 0; x < shape.width(); x++) {
      int y = shape.height() - 1;
      while (y >= 0 && !shape.get(x, y)) {
        y--;
      }
      if (y >= 0) {
        shape.fill(x, y + 1, 1, OUTLINE_SHADOW);
      }
    }
  }

  private static void hollow(Bitmap glyph, Bitmap target) {
    // The top row has no room for an edge above it, and so stays as the edge.
    for (int y = 1; y < glyph.height(); y++) {
      for (int x = glyph.nextBlack(0, y); x >= 0; x = glyph.nextBlack(x + 1, y)) {
        target.erase(Math.max(1, x - 1), y, 3, 1);
      }
    }
  }
}
