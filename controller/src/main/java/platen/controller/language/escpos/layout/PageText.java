package platen.controller.language.escpos.layout;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import platen.controller.font.ReceiptFont;
import platen.controller.language.escpos.memory.Model;
import platen.controller.line.TextLine;

/** The characters mapped in page mode, kept for the transcript until the page prints. */
final class PageText {
  private static final int MAX_LETTERS = 16_384;

  /** Letters of the same row make one line of the transcript. */
  private record Row(int direction, int turnedAreaLeft, int baseline) {}

  /** {@code x, y} is its centre on the page; {@code left} is where it would stand upright. */
  private record Letter(int codePoint, long left, long width, long height, Row row, int x, int y) {}

  private static final Comparator<Row> READING_ORDER =
      Comparator.comparingInt(Row::direction)
          .thenComparingInt(Row::turnedAreaLeft)
          .thenComparingInt(Row::baseline);

  private final List<Letter> letters = new ArrayList<>();
  private final TextLine line = new TextLine();

  /** Takes the characters of a line whose top is at {@code top} in the area. */
  void add(TextLine text, Area area, int top, int baseline) {
    boolean upright = area.direction() == 0;
    Row row = new Row(area.direction(), upright ? 0 : area.left(), area.top() + baseline);
    int v = top + (int) ((text.top + text.height / 2) / Model.DOT);
    for (int i = 0; i < text.size() && letters.size() < MAX_LETTERS; i++) {
      int u = (int) ((text.left(i) + text.width(i) / 2) / Model.DOT);
      long left = text.left(i) + (upright ? area.left() * Model.DOT : 0);
      int x = area.x(u, v);
      int y = area.y(u, v);
      if (area.contains(x, y)) {
        letters.add(new Letter(text.codePoint(i), left, text.width(i), text.height, row, x, y));
      }
    }
  }

  void erase(Area area) {
    letters.removeIf(letter -> area.contains(letter.x, letter.y));
  }

  void clear() {
    letters.clear();
  }

  void print(Output output, int offset) {
    letters.sort(Comparator.comparing(Letter::row, READING_ORDER));
    line.columnWidth = ReceiptFont.A.width() * Model.DOT;
    line.clear();
    for (int i = 0; i < letters.size(); i++) {
      Letter letter = letters.get(i);
      line.add(letter.codePoint, letter.left, letter.width);
      if (i + 1 == letters.size() || !letters.get(i + 1).row.equals(letter.row)) {
        line.height = letter.height;
        line.top = Math.max(0, letter.y * Model.DOT - letter.height / 2);
        output.text(line, offset);
        line.clear();
      }
    }
  }
}
