package platen.controller.firmware;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import platen.controller.charset.CodePage;
import platen.controller.language.Language;
import platen.hal.board.Board;
import platen.hal.board.Profile;
import platen.hal.config.BoardException;
import platen.hal.config.BoardFile;
import platen.hal.config.Spelling;

/** Loads a board with every check: the hardware's, the languages', and that nothing is left. */
public final class Boards {
  private Boards() {}

  /**
   * Loads a packaged board or a file.
   *
   * @param overrides values that replace the file's, by {@code section.key}
   * @throws BoardException if anything is wrong
   */
  public static Board load(String nameOrPath, Map<String, String> overrides) {
    return load(BoardFile.open(nameOrPath, overrides));
  }

  public static Board load(BoardFile file) {
    Board board = Board.read(file);
    Profile profile = board.profile();
    Language active = languageOf(profile);
    checkCodePage(profile);
    for (Language language : Languages.all()) {
      if (language.equals(active) || file.section(language.name()).present()) {
        language.checkSettings(profile);
      }
    }
    file.rejectUnread();
    return board;
  }

  /** Returns the language that a printer speaks at power-on. */
  public static Language languageOf(Profile profile) {
    String name = profile.language().strip();
    String problem = "is \"" + name + "\". " + Spelling.remedy(name, Languages.names());
    return Languages.named(name)
        .orElseThrow(() -> profile.file().section("language").error("default", problem));
  }

  private static void checkCodePage(Profile profile) {
    String name = profile.codePage();
    if (name != null && CodePage.named(name) == null) {
      List<String> known =
          CodePage.all().stream().map(page -> page.name().toLowerCase(Locale.ROOT)).toList();
      String problem = "is \"" + name + "\". " + Spelling.remedy(name, known);
      throw profile.file().section("language").error("code_page", problem);
    }
  }
}
