package platen.controller.language.ppds;

import java.util.IdentityHashMap;
import org.jspecify.annotations.Nullable;
import platen.controller.language.matrix.Quality;
import platen.controller.language.matrix.UserGlyph;

/**
 * The characters that the host has drawn. They either overlay a resident font, or make a separate
 * font that has to be selected. A code without one prints the resident character.
 */
final class Downloads {
  static final int CODES = 256;

  // A printer has four qualities, each of them one constant.
  private final IdentityHashMap<Quality, @Nullable UserGlyph[]> overlays = new IdentityHashMap<>();
  private final IdentityHashMap<Quality, @Nullable UserGlyph[]> separate = new IdentityHashMap<>();

  void define(Quality quality, boolean separateFont, int code, UserGlyph glyph) {
    (separateFont ? separate : overlays)
            .computeIfAbsent(quality, key -> new UserGlyph[CODES])[code] =
        glyph;
  }

  @Nullable UserGlyph find(Quality quality, boolean separateFont, int code) {
    @Nullable UserGlyph[] font = (separateFont ? separate : overlays).get(quality);
    return font == null ? null : font[code];
  }

  boolean hasSeparateFont(Quality quality) {
    return separate.containsKey(quality);
  }

  void clear() {
    overlays.clear();
    separate.clear();
  }
}
