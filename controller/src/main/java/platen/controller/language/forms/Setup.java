package platen.controller.language.forms;

import java.nio.ByteBuffer;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import platen.controller.charset.CodePage;
import platen.controller.font.Typeface;
import platen.controller.language.matrix.Form;
import platen.hal.board.Profile;
import platen.hal.config.Section;
import platen.hal.unit.Length;

/** What the operator panel's menu holds, and an initialisation goes back to. */
public final class Setup {
  /** The settings that are on or off. Each is the board key of that name, and a stored bit. */
  public enum Option {
    AUTO_CR,
    AUTO_LF,
    CHARACTER_SET_1,
    SLASHED_ZERO,
    ONE_WAY,
    SILENT,
    SHORT_LINE,
    SUPPRESS_BLANK_FORMS,
    CONDENSED_IS_15_CPI,
    NO_20_CPI,
    HOST_FAST_DRAFT,
    GOTHIC,
    PROPRINTER,
    AGM
  }

  /** The size of the stored form. */
  static final int BYTES = 10;

  private static final int VERSION = 1;
  private static final int FORM_UNITS_PER_INCH = 144;
  private static final int MAX_LINES_PER_INCH = 12;
  private static final List<String> PITCHES = List.of("10", "12", "15", "17", "20");
  private static final List<PrintQuality> QUALITIES = List.of(PrintQuality.values());

  public PrintQuality quality = PrintQuality.DP;

  private final Set<Option> options = EnumSet.noneOf(Option.class);
  private int charactersPerInch = 10;
  private int linesPerInch = 6;

  // Zero in either leaves the choice to the board file.
  private int formUnits;
  private int codePageNumber;

  private Setup() {}

  /** Returns the factory settings, which are the board file's. */
  public static Setup read(Profile profile) {
    Section section = profile.file().section("ppds");
    Setup setup = new Setup();
    setup.quality = section.choice("quality", PrintQuality.DP);
    if (section.has("characters_per_inch")) {
      setup.charactersPerInch = Integer.parseInt(section.oneOf("characters_per_inch", PITCHES));
    }
    setup.linesPerInch =
        section.integer("lines_per_inch", 1, MAX_LINES_PER_INCH, setup.linesPerInch);
    for (Option option : Option.values()) {
      boolean on =
          switch (option) {
            case AUTO_CR -> Boolean.TRUE.equals(profile.autoCr());
            case AUTO_LF -> profile.autoLf();
            default -> section.flag(key(option), false);
          };
      setup.set(option, on);
    }
    return setup;
  }

  /** Reads what {@link #toBytes} wrote, and returns null if a value is out of range. */
  static @Nullable Setup fromBytes(byte[] bytes) {
    if (bytes.length != BYTES || bytes[0] != VERSION) {
      return null;
    }
    ByteBuffer in = ByteBuffer.wrap(bytes, 1, BYTES - 1);
    Setup setup = new Setup();
    int quality = Byte.toUnsignedInt(in.get());
    setup.charactersPerInch = in.get();
    setup.linesPerInch = in.get();
    setup.formUnits = in.getChar();
    setup.codePageNumber = in.getChar();
    int bits = in.getChar();
    for (Option option : Option.values()) {
      setup.set(option, (bits & 1) != 0);
      bits >>= 1;
    }
    if (quality >= QUALITIES.size() || !setup.isValid()) {
      return null;
    }
    setup.quality = QUALITIES.get(quality);
    return setup;
  }

  byte[] toBytes() {
    int bits = 0;
    int bit = 1;
    for (Option option : Option.values()) {
      bits |= has(option) ? bit : 0;
      bit <<= 1;
    }
    return ByteBuffer.allocate(BYTES)
        .put((byte) VERSION)
        .put((byte) QUALITIES.indexOf(quality))
        .put((byte) charactersPerInch)
        .put((byte) linesPerInch)
        .putChar((char) formUnits)
        .putChar((char) codePageNumber)
        .putChar((char) bits)
        .array();
  }

  public boolean has(Option option) {
    return options.contains(option);
  }

  public void set(Option option, boolean on) {
    if (on) {
      options.add(option);
    } else {
      options.remove(option);
    }
  }

  public void setFormInches(int inches) {
    formUnits = inches * FORM_UNITS_PER_INCH;
  }

  public void setCodePage(int number) {
    codePageNumber = number;
  }

  public Typeface typeface() {
    return has(Option.GOTHIC) ? Typeface.GOTHIC : Typeface.COURIER;
  }

  /** Returns the settings in words, for the operator. */
  public Map<String, String> describe(Profile profile) {
    long length = formUnits == 0 ? profile.formLength() : formLength();
    Map<String, String> words = new LinkedHashMap<>();
    words.put("Print quality", quality.name().replace('_', ' '));
    words.put("Characters an inch", Integer.toString(charactersPerInch));
    words.put("Lines an inch", Integer.toString(linesPerInch));
    words.put("Form length", String.format(Locale.ROOT, "%.2f in", (double) length / Length.INCH));
    words.put("Code page", codePage(profile).name());
    List<String> keys = options.stream().map(Setup::key).toList();
    words.put("Options", keys.isEmpty() ? "none" : String.join(", ", keys));
    return words;
  }

  /** Returns a form's length, or zero for the board's own. */
  long formLength() {
    return Length.inches(formUnits, FORM_UNITS_PER_INCH);
  }

  long lineSpacing() {
    return Length.inches(1, linesPerInch);
  }

  int charactersPerInch() {
    return charactersPerInch;
  }

  CodePage codePage(Profile profile) {
    CodePage page = CodePages.numbered(codePageNumber);
    return page == null ? CodePage.atPowerOn(profile) : page;
  }

  private static String key(Option option) {
    return option.name().toLowerCase(Locale.ROOT);
  }

  private boolean isValid() {
    return PITCHES.contains(Integer.toString(charactersPerInch))
        && linesPerInch >= 1
        && linesPerInch <= MAX_LINES_PER_INCH
        && (formUnits == 0 || (formLength() >= Form.MIN_LENGTH && formLength() <= Form.MAX_LENGTH))
        && (codePageNumber == 0 || CodePages.numbered(codePageNumber) != null);
  }
}
