package platen.controller.symbol;

import java.util.ArrayList;
import java.util.List;
import platen.controller.raster.Bitmap;
import platen.controller.symbol.BarCode.DigitGroup;
import platen.controller.symbol.BarCode.Side;

/** Characters placed around a bar code, measured from the top left corner of its bars. */
final class Caption {
  private record Glyph(char character, int x, int y) {}

  private final CaptionFont font;
  private final int[] edges;
  private final List<Glyph> glyphs = new ArrayList<>();

  Caption(CaptionFont font, int[] edges) {
    this.font = font;
    this.edges = edges;
  }

  void addCentred(String text, int y) {
    addRun(text, (edges[edges.length - 1] - width(text)) / 2, y);
  }

  /** Tells whether the digits of each group have room between its guard bars. */
  boolean fits(List<DigitGroup> groups) {
    return groups.stream()
        .filter(group -> group.side() == Side.BELOW)
        .allMatch(group -> width(group.digits()) <= edges[group.end()] - edges[group.first()]);
  }

  void addGroup(DigitGroup group, int y) {
    String digits = group.digits();
    int left = edges[group.first()];
    int right = edges[group.end()];
    int module = edges[1];
    switch (group.side()) {
      case LEFT -> addRun(digits, left - module - width(digits), y);
      case RIGHT -> addRun(digits, right + module, y);
      case BELOW, ABOVE -> {
        int slack = Math.max(0, right - left - width(digits));
        int x = left;
        for (int i = 0; i < digits.length(); i++) {
          glyphs.add(
              new Glyph(digits.charAt(i), x + slack * (2 * i + 1) / (2 * digits.length()), y));
          x += font.width(digits.charAt(i));
        }
      }
    }
  }

  int left() {
    return glyphs.stream().mapToInt(Glyph::x).min().orElse(0);
  }

  int right() {
    return glyphs.stream().mapToInt(g -> g.x() + font.width(g.character())).max().orElse(0);
  }

  int top() {
    return glyphs.stream().mapToInt(Glyph::y).min().orElse(0);
  }

  int bottom() {
    return glyphs.stream().mapToInt(g -> g.y() + font.height()).max().orElse(0);
  }

  void draw(Bitmap target, int barsLeft, int barsTop) {
    for (Glyph glyph : glyphs) {
      font.draw(glyph.character(), target, barsLeft + glyph.x(), barsTop + glyph.y());
    }
  }

  private void addRun(String text, int left, int y) {
    int x = left;
    for (int i = 0; i < text.length(); i++) {
      glyphs.add(new Glyph(text.charAt(i), x, y));
      x += font.width(text.charAt(i));
    }
  }

  private int width(String text) {
    return text.chars().map(character -> font.width((char) character)).sum();
  }
}
