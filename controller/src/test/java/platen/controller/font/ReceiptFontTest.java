package platen.controller.font;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;
import platen.controller.raster.Bitmap;

class ReceiptFontTest {
  static final List<ReceiptFont> NARROW =
      List.of(ReceiptFont.A, ReceiptFont.B, ReceiptFont.B_TALL, ReceiptFont.C);
  static final List<ReceiptFont> WIDE = List.of(ReceiptFont.WIDE_24, ReceiptFont.WIDE_16);

  @ParameterizedTest
  @FieldSource("NARROW")
  void hasEveryCharacterOfEveryCodePage(ReceiptFont font) {
    assertThat(
            Repertoire.visible().stream()
                .filter(c -> !font.has(c) || font.glyph(c).isBlank())
                .map(Integer::toHexString))
        .isEmpty();
  }

  @ParameterizedTest
  @FieldSource("NARROW")
  void lettersStandOnTheBaselineOfTheirCell(ReceiptFont font) {
    for (char letter : "EHxz0Ж€".toCharArray()) {
      Bitmap glyph = font.glyph(letter);
      assertThat(List.of(glyph.width(), glyph.height()))
          .containsExactly(font.width(), font.height());
      assertThat(glyph.isBlankRow(font.baseline() - 1)).as("%c", letter).isFalse();
      assertThat(glyph.isBlankRow(font.baseline())).as("%c", letter).isTrue();
    }
    assertThat(font.glyph('p').isBlankRow(font.baseline() + 1)).isFalse();
  }

  @ParameterizedTest
  @FieldSource({"NARROW", "WIDE"})
  void linesAndBlocksMeetTheirNeighbours(ReceiptFont font) {
    for (String pair : List.of("┌─", "─┬", "┼┤", "╔═", "═╬", "╠╗", "╞═", "╟─")) {
      assertThat(column(font.glyph(pair.charAt(0)), font.width() - 1))
          .as(pair)
          .contains("#")
          .isEqualTo(column(font.glyph(pair.charAt(1)), 0));
    }
    for (String pair : List.of("┌│", "│┼", "├└", "╔║", "║╬", "╦╝", "╤│", "╥║")) {
      assertThat(font.glyph(pair.charAt(0)).word(0, font.height() - 1))
          .as(pair)
          .isNotZero()
          .isEqualTo(font.glyph(pair.charAt(1)).word(0, 0));
    }
    assertThat(font.glyph('█').countBlack()).isEqualTo(font.width() * font.height());
  }

  @ParameterizedTest
  @FieldSource("WIDE")
  void ideographsHaveTheirOwnStrokes(ReceiptFont font) {
    assertThat(strokesDownTheMiddle(font.glyph('一'))).isEqualTo(1);
    assertThat(strokesDownTheMiddle(font.glyph('二'))).isEqualTo(2);
    assertThat(strokesDownTheMiddle(font.glyph('三'))).isEqualTo(3);
    assertThat("欢體込한あＡ".chars()).allMatch(font::has).allMatch(ReceiptFont::isWide);
  }

  @Test
  void borrowsFromTheFontOfTheOtherWidth() {
    assertThat(strokesDownTheMiddle(ReceiptFont.A.glyph('三'))).isEqualTo(3);
    assertThat(ReceiptFont.WIDE_24.glyph('E').countBlack())
        .isEqualTo(ReceiptFont.A.glyph('E').countBlack());
  }

  @Test
  void showsAnEmptyBoxForWhatItLacks() {
    int emoji = 0x1F600;
    assertThat(ReceiptFont.A.has(emoji)).isFalse();
    assertThat(strokesDownTheMiddle(ReceiptFont.A.glyph(emoji))).isEqualTo(2);
  }

  @Test
  void theZeroIsOpenAndDiffersFromTheLetter() {
    Bitmap zero = ReceiptFont.A.glyph('0');
    assertThat(strokesDownTheMiddle(zero)).isEqualTo(2);
    assertThat(zero.toString()).isNotEqualTo(ReceiptFont.A.glyph('O').toString());
    assertThat(ReceiptFont.A.glyph('0')).isSameAs(zero);
  }

  private static int strokesDownTheMiddle(Bitmap glyph) {
    return column(glyph, glyph.width() / 2).split("#+", -1).length - 1;
  }

  private static String column(Bitmap glyph, int x) {
    StringBuilder dots = new StringBuilder();
    for (int y = 0; y < glyph.height(); y++) {
      dots.append(glyph.get(x, y) ? '#' : '.');
    }
    return dots.toString();
  }
}
