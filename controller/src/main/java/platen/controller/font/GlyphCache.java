package platen.controller.font;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import platen.controller.raster.Bitmap;

/** A hash table of needle glyphs that starts afresh when it reaches either of its limits. */
final class GlyphCache {
  static final int MAX_GLYPHS = 4096;
  static final long MAX_DOTS = 32L << 20;

  private static final int SLOTS = 2 * MAX_GLYPHS;
  private static final long GOLDEN_RATIO = 0x9E3779B97F4A7C15L;

  private record Entry(NeedleGrid grid, long style, long shape, Bitmap glyph) {}

  private final @Nullable Entry[] entries = new Entry[SLOTS];
  private int glyphs;
  private long dots;

  @Nullable Bitmap get(NeedleGrid grid, long style, long shape) {
    Entry entry = entries[slot(grid, style, shape)];
    return entry == null ? null : entry.glyph;
  }

  void put(NeedleGrid grid, long style, long shape, Bitmap glyph) {
    // A bitmap's rows take whole words, however narrow it is.
    long size = (long) (glyph.width() + Long.SIZE) * glyph.height();
    if (glyphs == MAX_GLYPHS || dots + size > MAX_DOTS) {
      Arrays.fill(entries, null);
      glyphs = 0;
      dots = 0;
    }
    entries[slot(grid, style, shape)] = new Entry(grid, style, shape, glyph);
    glyphs++;
    dots += size;
  }

  /** Returns the slot that holds a key, or the free one where it belongs. */
  private int slot(NeedleGrid grid, long style, long shape) {
    int slot = Long.hashCode((style * GOLDEN_RATIO + shape) * GOLDEN_RATIO) & (SLOTS - 1);
    for (Entry entry = entries[slot]; entry != null; entry = entries[slot]) {
      if (entry.shape == shape && entry.style == style && entry.grid.equals(grid)) {
        break;
      }
      slot = (slot + 1) % SLOTS;
    }
    return slot;
  }
}
