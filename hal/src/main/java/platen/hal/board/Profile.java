package platen.hal.board;

import java.util.List;
import org.jspecify.annotations.Nullable;
import platen.hal.config.BoardFile;
import platen.hal.config.Section;
import platen.hal.unit.Length;

/**
 * What a language may know of its printer: the power-on settings and the size of a line, but
 * nothing of motors or pins.
 *
 * @param language the name of the language that is active at power-on
 * @param lineWidth how wide the mechanism prints
 * @param needles the number of needles, or 0 for a thermal head
 * @param codePage the power-on code page, or null for the language's own
 * @param utf8 whether text is UTF-8 at power-on, in place of a code page
 * @param autoCr whether a line feed also returns the carriage, or null for the language's own rule
 * @param autoLf whether a carriage return also feeds a line
 */
public record Profile(
    BoardFile file,
    String language,
    Dialect dialect,
    long lineWidth,
    int needles,
    long formLength,
    @Nullable String codePage,
    boolean utf8,
    @Nullable Boolean autoCr,
    boolean autoLf) {

  /** Whose printer the languages imitate where makers differ. */
  public enum Dialect {
    EPSON,
    CITIZEN_PPU700,
    COMPUPRINT_4247,
    PRINTRONIX_S828
  }

  /** Reads {@code [language]}, and the little else that a language needs. */
  public static Profile read(BoardFile file) {
    Section language = file.section("language");
    Section paper = file.section("paper");
    Section head = file.section("head");
    boolean impact = head.oneOf("kind", List.of("thermal", "impact")).equals("impact");
    String codePage = language.has("code_page") ? language.text("code_page") : null;
    boolean utf8 = codePage != null && codePage.strip().matches("(?i)utf-?8");
    return new Profile(
        file,
        language.text("default"),
        language.choice("dialect", Dialect.EPSON),
        paper.length("line_width", 8, 420),
        impact ? head.integer("needles", 7, 48) : 0,
        paper.length("form_length", 4, 2900, Length.inches(11, 1)),
        utf8 ? null : codePage,
        utf8,
        language.has("auto_cr") ? language.flag("auto_cr", false) : null,
        language.flag("auto_lf", false));
  }

  public boolean thermal() {
    return needles == 0;
  }
}
