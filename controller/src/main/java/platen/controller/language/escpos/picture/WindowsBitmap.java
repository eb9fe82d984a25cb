package platen.controller.language.escpos.picture;

import java.util.List;
import org.jspecify.annotations.Nullable;
import platen.controller.language.table.Args;

/** Reads the uncompressed BMP files that GS D carries. */
public final class WindowsBitmap {
  private static final int FILE_HEADER = 14;
  private static final int MAX_SIDE = 8192;
  private static final int WHITE = 255;

  private final Args args;
  private final int start;
  private final int width;
  private final int signedHeight;
  private final int depth;

  /** The file starts at parameter {@code start}. */
  public WindowsBitmap(Args args, int start) {
    this.args = args;
    this.start = start;
    width = (int) args.u32(start + 18);
    signedHeight = (int) args.u32(start + 22);
    depth = args.u16(start + 28);
  }

  /** Returns the picture as {@link Graphics} keeps it, or null if the file is not readable. */
  public byte @Nullable [] pack(boolean multiTone) {
    int height = Math.abs(signedHeight);
    if (!readable(height)) {
      return null;
    }
    Picture.Form form = new Picture.Form(false, multiTone, width, height);
    int size = 1 + form.layerBytes();
    byte[] layers = new byte[size * (multiTone ? Picture.LAYERS : 1)];
    for (int layer = 0; layer * size < layers.length; layer++) {
      layers[layer * size] = (byte) ('1' + layer);
      for (int y = 0; y < height; y++) {
        // A positive height means that the bottom row comes first.
        int row = signedHeight > 0 ? height - 1 - y : y;
        packRow(row, layer, layers, layer * size + 1 + y * Picture.bytesFor(width));
      }
    }
    return Graphics.pack(form, layers);
  }

  private boolean readable(int height) {
    return args.at(start) == 'B'
        && args.at(start + 1) == 'M'
        && Math.min(width, height) > 0
        && Math.max(width, height) <= MAX_SIDE
        && List.of(1, 4, 8, 24, 32).contains(depth)
        && args.u32(start + 30) == 0
        && start + args.u32(start + 10) + (long) stride() * height <= args.size();
  }

  private int stride() {
    return (width * depth + 31) / 32 * 4;
  }

  /** Layer 0 is the top bit of each dot's darkness. */
  private void packRow(int row, int layer, byte[] target, int from) {
    int pixels = start + (int) args.u32(start + 10) + row * stride();
    for (int x = 0; x < width; x++) {
      int bit = ((WHITE - brightness(pixels, x)) << layer) & 0x80;
      target[from + x / Byte.SIZE] |= (byte) (bit >> (x % Byte.SIZE));
    }
  }

  private int brightness(int pixels, int x) {
    int colour = pixels + x * depth / Byte.SIZE;
    if (depth <= Byte.SIZE) {
      int index = ((args.at(colour) << (x * depth % Byte.SIZE)) & 0xFF) >> (Byte.SIZE - depth);
      colour = start + FILE_HEADER + args.u16(start + FILE_HEADER) + 4 * index;
    }
    return (args.at(colour) + 6 * args.at(colour + 1) + 3 * args.at(colour + 2)) / 10;
  }
}
