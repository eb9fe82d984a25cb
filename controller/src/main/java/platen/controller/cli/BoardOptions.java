package platen.controller.cli;

import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import platen.controller.firmware.Boards;
import platen.controller.firmware.Languages;
import platen.hal.board.Board;
import platen.hal.config.Spelling;

/** The options that choose a board and change its settings. */
final class BoardOptions {
  private static final String USUAL_BOARD = "thermal-80";
  private static final Map<String, String> USUAL_BOARD_BY_LANGUAGE =
      Map.of(
          "escp9", "impact-9",
          "escp24", "impact-24",
          "escp2", "impact-24",
          "ppds", "forms-4247",
          "ansi", "forms-s828",
          "ipds", "forms-4247");

  @Option(
      names = {"-b", "--board"},
      paramLabel = "B",
      description = "A name from `platen boards`, or a board file.")
  private @Nullable String board;

  @Option(
      names = {"-l", "--language"},
      paramLabel = "L",
      description = "escpos, escp9, escp24, escp2, ppds, ansi or ipds. Default: the board's.")
  private @Nullable String language;

  @Option(
      names = "--code-page",
      paramLabel = "NAME",
      description = "The power-on code page, such as 850, windows-1252, kamenicky or mazowia.")
  private @Nullable String codePage;

  @Option(
      names = "--form-length",
      paramLabel = "LENGTH",
      description = "The power-on form length, such as 12in or 297mm.")
  private @Nullable String formLength;

  @Option(
      names = "--auto-cr",
      negatable = true,
      description = "A line feed also returns the carriage.")
  private @Nullable Boolean autoCr;

  @Option(
      names = "--auto-lf",
      negatable = true,
      description = "A carriage return also feeds a line.")
  private @Nullable Boolean autoLf;

  @Option(
      names = "--set",
      paramLabel = "KEY=VALUE",
      description = "Replaces any value of the board file, as in --set power.volts=7.2.")
  private Map<String, String> values = new LinkedHashMap<>();

  /** Loads the board that was named, or else the usual one for the language. */
  Board load() {
    return Boards.load(boardName(), overrides());
  }

  boolean namesBoard() {
    return board != null;
  }

  boolean namesLanguage() {
    return language != null;
  }

  String boardName() {
    if (board != null) {
      return board;
    }
    String name = language == null ? "" : language.toLowerCase(Locale.ROOT);
    return USUAL_BOARD_BY_LANGUAGE.getOrDefault(name, USUAL_BOARD);
  }

  /** Returns the board values that the options replace, by {@code section.key}. */
  Map<String, String> overrides() {
    if (language != null && Languages.named(language).isEmpty()) {
      throw new UsageException(
          language + " is not a language. " + Spelling.remedy(language, Languages.names()));
    }
    Map<String, String> overrides = new LinkedHashMap<>(values);
    put(overrides, "language.default", language);
    put(overrides, "language.code_page", codePage);
    put(overrides, "paper.form_length", formLength);
    put(overrides, "language.auto_cr", autoCr);
    put(overrides, "language.auto_lf", autoLf);
    return overrides;
  }

  private static void put(Map<String, String> overrides, String key, @Nullable Object value) {
    if (value != null) {
      overrides.put(key, value.toString());
    }
  }
}
