package platen.controller.language.escp;

import java.util.List;
import platen.controller.charset.CodePage;
import platen.controller.charset.NationalSet;
import platen.hal.board.Profile;
import platen.hal.config.Section;

/** What the DIP switches of an Epson printer would say, and ESC @ goes back to. */
record Settings(
    CodePage codePage,
    NationalSet nationalSet,
    boolean letterQuality,
    boolean lineFeedReturns,
    boolean returnFeeds) {

  static Settings read(Profile profile, Level level) {
    Section section = profile.file().section("escp");
    boolean letterQuality =
        section.has("quality")
            ? section.oneOf("quality", List.of("draft", "letter")).equals("letter")
            : !level.ninePin();
    return new Settings(
        CodePage.atPowerOn(profile),
        section.choice("national_set", NationalSet.USA),
        letterQuality,
        !Boolean.FALSE.equals(profile.autoCr()),
        profile.autoLf());
  }
}
