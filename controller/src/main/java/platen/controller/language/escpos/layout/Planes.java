package platen.controller.language.escpos.layout;

import platen.controller.raster.Bitmap;

/** The dots of a two-colour picture. It is made to be reused. */
public final class Planes {
  public final Bitmap black = new Bitmap();
  public final Bitmap red = new Bitmap();

  public void reset(int width, int height) {
    black.reset(width, height);
    red.reset(width, height);
  }

  public Bitmap plane(boolean isRed) {
    return isRed ? red : black;
  }

  public int width() {
    return black.width();
  }

  public int height() {
    return black.height();
  }
}
