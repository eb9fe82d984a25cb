package platen.controller.font;

import java.nio.ByteBuffer;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import platen.controller.raster.Bitmap;

/**
 * A bitmap font in the format that {@code src/fonts/pack.py} writes: version, width, height and
 * count, the code points in order, then the dots of each glyph row by row.
 */
final class GlyphFile {
  private static final int VERSION = 1;

  private final int width;
  private final int height;
  private final char[] codePoints;
  private final ByteBuffer dots;

  GlyphFile(String name) {
    ByteBuffer data = ByteBuffer.wrap(FontFiles.read(name));
    if (data.get() != VERSION) {
      throw new IllegalStateException(name + " is not in format " + VERSION);
    }
    width = data.get();
    height = data.get();
    codePoints = new char[data.getChar()];
    data.asCharBuffer().get(codePoints);
    dots = data.position(data.position() + Character.BYTES * codePoints.length).slice();
  }

  boolean has(int codePoint) {
    return indexOf(codePoint) >= 0;
  }

  @Nullable Bitmap read(int codePoint) {
    int index = indexOf(codePoint);
    if (index < 0) {
      return null;
    }
    Bitmap glyph = new Bitmap(width, height);
    int start = index * ((width * height + 7) / 8);
    for (int dot = 0; dot < width * height; dot++) {
      if ((dots.get(start + dot / 8) & 0x80 >> dot % 8) != 0) {
        glyph.set(dot % width, dot / width);
      }
    }
    return glyph;
  }

  private int indexOf(int codePoint) {
    return Character.isBmpCodePoint(codePoint)
        ? Arrays.binarySearch(codePoints, (char) codePoint)
        : -1;
  }
}
