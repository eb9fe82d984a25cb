package platen.controller.cli;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import platen.controller.firmware.Boards;
import platen.controller.firmware.Languages;
import platen.controller.recognise.Guess;
import platen.controller.recognise.OtherFormat;
import platen.controller.recognise.PlainText;
import platen.controller.recognise.Recogniser;
import platen.hal.board.Board;
import platen.hal.board.Profile;
import platen.hal.config.Spelling;

/** The options that choose a board and change its settings. */
final class BoardOptions {
  @Option(
      names = {"-b", "--board"},
      paramLabel = "B",
      completionCandidates = CompletionCommand.BoardNames.class,
      description = "A name from `platen boards`, or a board file.")
  private @Nullable String board;

  @Option(
      names = {"-l", "--language"},
      paramLabel = "L",
      completionCandidates = CompletionCommand.LanguageNames.class,
      description = "escpos, escp9, escp24, escp2, ppds, ansi or ipds. Default: the board's.")
  private @Nullable String language;

  @Option(
      names = "--code-page",
      paramLabel = "NAME",
      description =
          "The power-on code page, such as 850, windows-1252, kamenicky, mazowia or utf-8.")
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

  /** Loads the board that was named. Real pins must never get a board by default. */
  Board loadNamed() {
    if (board == null || board.isBlank()) {
      throw new UsageException("name the board with --board. `platen boards` lists them.");
    }
    return load();
  }

  /** Loads the board that was named, or else the usual one for the language. */
  Board load() {
    return Boards.load(boardName(), overrides());
  }

  /**
   * Loads the board for a job, and tells {@code notes} of whatever had to be guessed.
   *
   * @throws UsageException if the job is no print job, and no language insists that it is
   */
  Board loadFor(JobSource job, Consumer<String> notes) throws IOException {
    byte[] sample = job.sample();
    Optional<OtherFormat> other = OtherFormat.of(sample);
    if (other.isPresent() && language == null) {
      throw new UsageException(
          job + ": " + other.get().explanation() + "\nTo print it as it is, name a --language.");
    }
    other.ifPresent(format -> notes.accept(job + ": " + format.explanation()));
    if (board == null && language == null) {
      Guess guess = Recogniser.guess(sample);
      notes.accept(guess.sentence());
      board = guess.board();
      language = guess.language();
    }
    if (sample.length == 0) {
      notes.accept(job + " is empty.");
    }
    Board loaded = load();
    return suitText(loaded.profile(), sample, notes) ? load() : loaded;
  }

  /**
   * Fills in the settings that plain text needs and nobody gave, and returns whether there were
   * any.
   */
  private boolean suitText(Profile profile, byte[] sample, Consumer<String> notes) {
    boolean pageGiven = profile.codePage() != null || profile.utf8();
    boolean utf8 = !pageGiven && PlainText.isUtf8(sample);
    if (utf8) {
      notes.accept("The text is UTF-8, and is printed as that. --code-page overrules this.");
      codePage = "utf-8";
    } else if (!pageGiven && PlainText.needsCodePage(sample)) {
      notes.accept(
          "The text is not UTF-8. If its accents come out wrong, give a --code-page, such as windows-1252.");
    }
    boolean feeds =
        !profile.file().section("language").has("auto_lf") && PlainText.lacksLineFeeds(sample);
    if (feeds) {
      notes.accept("The lines end in CR alone, so CR also feeds. --no-auto-lf overrules this.");
      autoLf = true;
    }
    return utf8 || feeds;
  }

  private String boardName() {
    String name = language == null ? "" : language.toLowerCase(Locale.ROOT);
    return board == null ? Guess.usualBoard(name) : board;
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
