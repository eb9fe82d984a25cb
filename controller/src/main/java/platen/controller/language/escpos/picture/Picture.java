package platen.controller.language.escpos.picture;

import java.util.function.IntUnaryOperator;
import platen.controller.language.escpos.layout.Planes;
import platen.controller.raster.Bitmap;
import platen.controller.raster.Dither;

/** A picture that arrives in layers: one for each colour, or for each bit of its sixteen tones. */
public final class Picture {
  public static final int LAYERS = 4;

  private static final int DARKEST = 15;
  private static final int RED_LAYER = 1;

  private final Planes planes = new Planes();
  private final Bitmap[] tones = {new Bitmap(), new Bitmap(), new Bitmap(), new Bitmap()};
  private boolean multiTone;

  /**
   * How one layer's bytes are laid out.
   *
   * @param columns whether they run down each column, and not along each row
   */
  public record Form(boolean columns, boolean multiTone, int width, int height) {
    public int layerBytes() {
      return columns ? width * bytesFor(height) : height * bytesFor(width);
    }
  }

  static int bytesFor(int dots) {
    return (dots + Byte.SIZE - 1) / Byte.SIZE;
  }

  public static void readRows(
      IntUnaryOperator data, int from, int rowBytes, int rows, Bitmap target) {
    for (int y = 0; y < rows; y++) {
      for (int i = 0; i < rowBytes; i++) {
        target.setByte(Byte.SIZE * i, y, data.applyAsInt(from + y * rowBytes + i));
      }
    }
  }

  public static void readColumns(
      IntUnaryOperator data, int from, int columns, int columnBytes, Bitmap target) {
    for (int i = 0; i < columns * columnBytes; i++) {
      target.setColumnByte(i / columnBytes, i % columnBytes * Byte.SIZE, data.applyAsInt(from + i));
    }
  }

  void reset(Form form) {
    planes.reset(form.width, form.height);
    multiTone = form.multiTone;
    for (Bitmap tone : tones) {
      tone.reset(form.width, multiTone ? form.height : 0);
    }
  }

  /** Adds layer 0 to 3, whose bytes start at {@code from}. */
  void read(int layer, Form form, IntUnaryOperator data, int from) {
    Bitmap target = multiTone ? tones[layer] : planes.plane(layer == RED_LAYER);
    if (form.columns) {
      readColumns(data, from, form.width, bytesFor(form.height), target);
    } else {
      readRows(data, from, bytesFor(form.width), form.height, target);
    }
  }

  /** Returns the dots to print. Tones become a dither, since a dot is black or white. */
  Planes dots() {
    for (int y = 0; multiTone && y < planes.height(); y++) {
      for (int x = 0; x < planes.width(); x++) {
        if (tone(x, y) * Dither.LEVELS > Dither.threshold(x, y) * DARKEST) {
          planes.black.set(x, y);
        }
      }
    }
    return planes;
  }

  private int tone(int x, int y) {
    int tone = 0;
    for (Bitmap layer : tones) {
      tone = 2 * tone + (layer.get(x, y) ? 1 : 0);
    }
    return tone;
  }
}
