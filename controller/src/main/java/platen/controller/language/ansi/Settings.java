package platen.controller.language.ansi;

import java.util.List;
import platen.controller.charset.CodePage;
import platen.controller.language.form.MatrixPrinter;
import platen.hal.board.Profile;
import platen.hal.config.Section;

/**
 * The printer's stored format, which it starts in and ESC c goes back to.
 *
 * @param nationalSet a number of the 7-bit table of SNC
 * @param agm whether 6-bit graphics have multiples of 60 dots an inch, not of 72
 * @param sixel whether ESC P may begin a DEC sixel picture
 */
record Settings(
    CodePage codePage,
    int nationalSet,
    boolean characterSet2,
    boolean letterQuality,
    boolean lineFeedReturns,
    boolean returnFeeds,
    boolean agm,
    boolean sixel) {

  static Settings read(Profile profile) {
    Section section = profile.file().section("ansi");
    int nationalSet = section.integer("national_set", 0, 25, 0);
    section.require(
        CharacterSets.isNational(nationalSet), "national_set", "must be 0 to 22, or 25");
    return new Settings(
        MatrixPrinter.powerOnCodePage(profile),
        nationalSet,
        section.integer("character_set", 1, 2, 1) == 2,
        section.has("quality")
            && section.oneOf("quality", List.of("draft", "letter")).equals("letter"),
        Boolean.TRUE.equals(profile.autoCr()),
        profile.autoLf(),
        section.flag("agm", false),
        section.flag("sixel", true));
  }
}
