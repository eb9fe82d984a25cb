package platen.controller.line;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class TextLineTest {
  private final TextLine line = new TextLine();

  private void put(int column, String text) {
    for (int i = 0; i < text.length(); i++) {
      line.add(text.charAt(i), (column + i) * line.columnWidth, line.columnWidth);
    }
  }

  @Test
  void gapsBecomeSpacesAndOrderIsByPlace() {
    put(8, "total  ");
    put(2, "sub");

    assertThat(line).hasToString("  sub   total");
  }

  @Test
  void underliningByOverstrikeKeepsTheLetters() {
    put(0, "bold");
    put(0, "bold");
    put(0, "__  _");

    assertThat(line).hasToString("bold_");
  }

  @Test
  void controlCodesCannotReachATerminal() {
    put(0, "a\u001b[2J\u009bb");

    assertThat(line).hasToString("a [2J b");
  }
}
