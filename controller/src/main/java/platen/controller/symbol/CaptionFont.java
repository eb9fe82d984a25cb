package platen.controller.symbol;

import platen.controller.raster.Bitmap;

/** The glyphs of a bar code's caption, on the same grid as its bars. */
public interface CaptionFont {
  /** Returns the height of a character cell in dots. */
  int height();

  /** Returns the width of a character's cell in dots. */
  int width(char character);

  /** Draws a character with the top left corner of its cell at {@code x, y}. */
  void draw(char character, Bitmap target, int x, int y);
}
