package platen.controller.charset;

import java.nio.charset.Charset;
import java.util.List;
import org.jspecify.annotations.Nullable;
import platen.hal.board.Profile;

/**
 * What each byte of a single-byte character set prints, ASCII-based or EBCDIC.
 *
 * <p>There is one instance of each page, safe to share. Its table loads on first use.
 */
public final class CodePage {
  private static final String PC_CONTROL_GRAPHICS = " ☺☻♥♦♣♠•◘○◙♂♀♪♫☼►◄↕‼¶§▬↨↑↓→←∟↔▲▼";
  private static final int DELETE = 0x7F;

  private final String name;
  private final String charset;
  private volatile char @Nullable [] table;

  CodePage(String name, String charset) {
    this.name = name;
    this.charset = charset;
  }

  /** Returns the original IBM PC page, the default of nearly every printer. */
  public static CodePage pc437() {
    return Catalogue.PC437;
  }

  /**
   * Finds a page by a name such as {@code PC437}, {@code cp437}, {@code 437}, {@code iso8859-2} or
   * {@code kamenicky}. Case and punctuation do not matter.
   */
  public static @Nullable CodePage named(String name) {
    return Catalogue.named(name);
  }

  /** Finds a page by IBM's number for it, such as 850, 819 or 37, without allocating. */
  public static @Nullable CodePage numbered(int number) {
    return Catalogue.numbered(number);
  }

  /** Returns the board's page, or PC437 if it names none. A name that no page has is an error. */
  public static CodePage atPowerOn(Profile profile) {
    String name = profile.codePage();
    CodePage page = name == null ? pc437() : named(name);
    if (page == null) {
      throw profile
          .file()
          .section("language")
          .error("code_page", "names no code page. Write one such as \"PC437\" or \"PC858\".");
    }
    return page;
  }

  public static List<CodePage> all() {
    return Catalogue.all();
  }

  public String name() {
    return name;
  }

  /** Returns the character for the low eight bits: a space for a control or an empty place. */
  public int codePoint(int code) {
    char[] characters = table;
    if (characters == null) {
      characters = load();
      table = characters;
    }
    return characters[code & 0xFF];
  }

  /** As {@link #codePoint}, but 01-1F and 7F give the PC's faces, suits and arrows. */
  public int graphic(int code) {
    int low = code & 0xFF;
    if (low < PC_CONTROL_GRAPHICS.length()) {
      return PC_CONTROL_GRAPHICS.charAt(low);
    }
    return low == DELETE ? '⌂' : codePoint(low);
  }

  public boolean isEbcdic() {
    return name.startsWith("EBCDIC");
  }

  @Override
  public String toString() {
    return name;
  }

  private char[] load() {
    Charset base = Charset.forName(charset);
    char[] characters = new char[256];
    for (int code = 0; code < characters.length; code++) {
      String text = new String(new byte[] {(byte) code}, base);
      characters[code] = text.length() == 1 && isPrintable(text.charAt(0)) ? text.charAt(0) : ' ';
    }
    Catalogue.applyTable(name, characters);
    return characters;
  }

  private static boolean isPrintable(char character) {
    return character != MultiByteDecoder.REPLACEMENT
        && !Character.isISOControl(character)
        && Character.getType(character) != Character.PRIVATE_USE;
  }
}
