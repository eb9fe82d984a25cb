package platen.controller.language.matrix;

import platen.controller.font.NeedleFont;
import platen.controller.font.NeedleGrid;
import platen.controller.font.Typeface;
import platen.controller.raster.Bitmap;
import platen.controller.symbol.CaptionFont;

/** The text under a bar code that is painted on a needle grid. */
public final class NeedleCaption implements CaptionFont {
  private final NeedleFont font;
  private long cell = Style.PICA;

  public NeedleCaption(NeedleGrid grid, Typeface typeface) {
    font = new NeedleFont(grid).typeface(typeface);
  }

  /** Sets the width of a character, which starts as a tenth of an inch. */
  public NeedleCaption pitch(long width) {
    cell = width;
    return this;
  }

  @Override
  public int height() {
    return font.rows();
  }

  @Override
  public int width(char character) {
    return font.glyph(character, cell).width();
  }

  @Override
  public void draw(char character, Bitmap target, int x, int y) {
    target.draw(font.glyph(character, cell), x, y);
  }
}
