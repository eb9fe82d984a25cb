package platen.controller.testing;

import static platen.controller.testing.Bytes.GS;
import static platen.controller.testing.Bytes.u16;

import java.util.SplittableRandom;
import platen.controller.raster.Bitmap;

/** ESC/POS jobs whose paper is known dot for dot, for testing mechanisms. */
public final class Receipts {
  /** Feed to the blade and cut through. */
  public static final byte[] CUT = Bytes.of(GS, 'V', 65, 0);

  private Receipts() {}

  /** Returns a picture with solid, sparse, dithered and blank stretches, inked at both ends. */
  public static Bitmap pattern(int width, int height, long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    double[] densities = {0.05, 0.5, 0, 1, 0.15, 0};
    Bitmap picture = new Bitmap(width, height);
    double density = 0;
    for (int y = 0; y < height; y++) {
      density = y % 8 == 0 ? densities[random.nextInt(densities.length)] : density;
      for (int x = 0; x < width; x++) {
        if (random.nextDouble() < density) {
          picture.set(x, y);
        }
      }
    }
    picture.set(0, 0);
    picture.set(width - 1, height - 1);
    return picture;
  }

  public static Bitmap solid(int width, int height) {
    Bitmap picture = new Bitmap(width, height);
    picture.fill(0, 0, width, height);
    return picture;
  }

  /** Returns GS v 0 with a picture whose width is a multiple of eight. */
  public static byte[] raster(Bitmap picture) {
    int stride = picture.width() / 8;
    byte[] data = new byte[stride * picture.height()];
    for (int i = 0; i < data.length; i++) {
      data[i] = (byte) (picture.word(i % stride / 8, i / stride) >>> (56 - i % stride % 8 * 8));
    }
    return Bytes.of(GS, "v0", 0, u16(stride), u16(picture.height()), data);
  }

  /** Returns a page without the blank rows above and below its ink. */
  public static Bitmap inked(Bitmap page) {
    int top = 0;
    int bottom = page.height();
    while (top < bottom && page.isBlankRow(top)) {
      top++;
    }
    while (top < bottom && page.isBlankRow(bottom - 1)) {
      bottom--;
    }
    Bitmap rows = new Bitmap();
    rows.copyRows(page, top, bottom - top);
    return rows;
  }
}
