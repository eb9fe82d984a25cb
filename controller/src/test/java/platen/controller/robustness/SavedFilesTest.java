package platen.controller.robustness;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static platen.controller.testing.Terminal.platen;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import platen.controller.testing.Terminal;
import platen.hal.config.BoardSource;

/** Board files and plain text as people really save them. */
class SavedFilesTest {
  private static final String BOARD = BoardSource.find("thermal-58").text();

  @TempDir private Path folder;

  @Test
  void noBreakSpacesInABoardAreSpaces() throws IOException {
    assertThat(check(BOARD.replace(' ', '\u00A0'), UTF_8).status()).isZero();
  }

  @Test
  void aShiftJisDescriptionDoesNoHarm() throws IOException {
    String board = BOARD.replaceFirst("description = .*", "description = \"表\"");

    assertThat(check(board, Charset.forName("Shift_JIS")).status()).isZero();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "default = \"escpos\" | default = \"ｅｓｃｐｏｓ\" | language.default is",
        "format = 1 | format = \"1\" | Write the number without quotes"
      })
  void aSlipInABoardIsBlamedOnItsOwnKey(String good, String slip, String message)
      throws IOException {
    Terminal run = check(BOARD.replace(good, slip), UTF_8);

    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains(message);
  }

  @ParameterizedTest
  @ValueSource(strings = {"thermal-80", "impact-9", "forms-4247"})
  void linesThatEndInCarriageReturnsAloneAreStillLines(String board) throws IOException {
    assertThat(print(board, "one\rtwo\r").out()).contains("CR also feeds");
    assertThat(folder.resolve("job.txt")).content().isEqualTo("one\ntwo\n");
  }

  @Test
  void textInAnUnknownCodePageAndAnEmptyJobAreRemarkedOn() throws IOException {
    assertThat(print("thermal-80", "Müller\n").out()).contains("give a --code-page");
    assertThat(print("thermal-80", "").out()).contains("is empty");
  }

  private Terminal check(String board, Charset encoding) throws IOException {
    return platen("boards", Files.writeString(folder.resolve("mine.toml"), board, encoding));
  }

  private Terminal print(String board, String text) throws IOException {
    Path job = Files.writeString(folder.resolve("text"), text, ISO_8859_1);
    return platen("print", "--board", board, "--format", "txt", "--out", folder, job);
  }
}
