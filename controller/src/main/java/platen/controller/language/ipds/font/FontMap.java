package platen.controller.language.ipds.font;

import org.jspecify.annotations.Nullable;

/** The font equivalences: a font for each local id. Immutable, so an overlay can keep its own. */
public final class FontMap {
  static final int LOCAL_IDS = 256;

  public static final FontMap EMPTY = new FontMap(new Font[LOCAL_IDS]);

  private final @Nullable Font[] fonts;

  private FontMap(@Nullable Font[] fonts) {
    this.fonts = fonts;
  }

  @Nullable Font get(int localId) {
    return fonts[localId];
  }

  /** Returns these equivalences, with those that {@code added} has in place of the old ones. */
  FontMap with(@Nullable Font[] added) {
    @Nullable Font[] merged = fonts.clone();
    for (int id = 0; id < LOCAL_IDS; id++) {
      if (added[id] != null) {
        merged[id] = added[id];
      }
    }
    return new FontMap(merged);
  }
}
