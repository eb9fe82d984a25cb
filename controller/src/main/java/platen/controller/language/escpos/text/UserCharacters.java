package platen.controller.language.escpos.text;

import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import platen.controller.font.ReceiptFont;
import platen.controller.language.escpos.memory.Shelf;
import platen.controller.raster.Bitmap;

/** The characters that a host has drawn for itself. */
public final class UserCharacters {
  /** The code of the user-defined page in ESC t. */
  public static final int USER_PAGE = 255;

  private static final int FONTS = 3;
  private static final int CODES = 256;
  private static final int MAX_KANJI = 256;
  private static final int ROW_BYTES = 2;

  private final Shelf flash;
  private final @Nullable Bitmap[] downloaded = new Bitmap[FONTS * CODES];
  private final @Nullable Bitmap[] page = new Bitmap[FONTS * CODES];
  private final Map<Integer, Bitmap> kanji = new HashMap<>();

  /** The user-defined page while it is being edited. */
  private final @Nullable Bitmap[] draft = new Bitmap[CODES];

  public UserCharacters(Shelf flash) {
    this.flash = flash;
  }

  /** Reads the user-defined page from flash memory, as a reset does. */
  public void restart() {
    for (int font = FONTS - 1; font >= 0; font--) {
      loadDraft(font);
      System.arraycopy(draft, 0, page, font * CODES, CODES);
    }
  }

  /** Forgets the characters of ESC &amp; and FS 2. */
  public void clear() {
    Arrays.fill(downloaded, null);
    kanji.clear();
  }

  /** Defines a one-byte character of a font, or with null deletes it. */
  public void define(int font, int code, @Nullable Bitmap glyph) {
    downloaded[font * CODES + code] = glyph;
  }

  /** Defines a two-byte character, and returns false if there is no room for it. */
  public boolean defineKanji(int code, Bitmap glyph) {
    boolean fits = kanji.size() < MAX_KANJI || kanji.containsKey(code);
    if (fits) {
      kanji.put(code, glyph);
    }
    return fits;
  }

  public void deleteKanji(int code) {
    kanji.remove(code);
  }

  /** Draws a character of the page being edited, or with null makes it a space. */
  public void defineInDraft(int code, @Nullable Bitmap glyph) {
    draft[code] = glyph;
  }

  public void loadDraft(int font) {
    Arrays.fill(draft, null);
    byte[] stored = flash.get(Integer.toString(font));
    int size = 1 + ROW_BYTES * ReceiptFont.A.height();
    for (int at = 0; stored != null && at + size <= stored.length; at += size) {
      Bitmap glyph = new Bitmap(ReceiptFont.A.width(), ReceiptFont.A.height());
      for (int i = 0; i < size - 1; i++) {
        glyph.setByte(i % ROW_BYTES * Byte.SIZE, i / ROW_BYTES, stored[at + 1 + i]);
      }
      draft[stored[at] & 0xFF] = glyph;
    }
  }

  /** Stores each character of the draft as its code and 24 rows of two bytes. */
  public void saveDraft(int font) {
    ByteArrayOutputStream stored = new ByteArrayOutputStream();
    for (int code = 0; code < CODES; code++) {
      Bitmap glyph = draft[code];
      if (glyph != null) {
        stored.write(code);
        for (int row = 0; row < ReceiptFont.A.height(); row++) {
          stored.write((int) (glyph.word(0, row) >>> 56));
          stored.write((int) (glyph.word(0, row) >>> 48));
        }
      }
    }
    flash.put(Integer.toString(font), stored.toByteArray());
  }

  @Nullable Bitmap downloaded(int font, int code) {
    return downloaded[font * CODES + code];
  }

  @Nullable Bitmap onUserPage(int font, int code) {
    return page[font * CODES + code];
  }

  @Nullable Bitmap kanji(int code) {
    return kanji.isEmpty() ? null : kanji.get(code);
  }
}
