package platen.controller.language.ansi;

import platen.hal.board.Profile;
import platen.hal.config.Section;

/**
 * What the board file's section {@code [ansi]} adds to the printer's set-up.
 *
 * @param nationalSet a number of the 7-bit table of SNC
 * @param agm whether 6-bit graphics have multiples of 60 dots an inch, not of 72
 * @param sixel whether ESC P may begin a DEC sixel picture
 */
record Settings(int nationalSet, boolean characterSet2, boolean agm, boolean sixel) {
  static Settings read(Profile profile) {
    Section section = profile.file().section("ansi");
    int nationalSet = section.integer("national_set", 0, 25, 0);
    section.require(
        CharacterSets.isNational(nationalSet), "national_set", "must be 0 to 22, or 25");
    return new Settings(
        nationalSet,
        section.integer("character_set", 1, 2, 1) == 2,
        section.flag("agm", false),
        section.flag("sixel", true));
  }
}
