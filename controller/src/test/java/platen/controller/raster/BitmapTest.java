package platen.controller.raster;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class BitmapTest {
  @Test
  void drawingAcrossWordsAndEdgesAgreesWithAPlainArray() {
    SplittableRandom random = new SplittableRandom(1);
    Bitmap bitmap = new Bitmap(150, 5);
    boolean[][] plain = new boolean[5][150];
    for (int round = 0; round < 3000; round++) {
      int x = random.nextInt(-80, 170);
      int y = random.nextInt(-2, 6);
      int width = random.nextInt(140);
      int kind = random.nextInt(4);
      Bitmap block = new Bitmap(width, 2);
      block.fill(0, 0, width, 2);
      switch (kind) {
        case 0 -> bitmap.fill(x, y, width, 2);
        case 1 -> bitmap.draw(block, x, y);
        case 2 -> bitmap.erase(x, y, width, 2);
        default -> bitmap.invert(x, y, width, 2);
      }
      int black = 0;
      for (int i = 0; i < 750; i++) {
        int column = i % 150;
        int row = i / 150;
        if (column >= x && column < x + width && row >= y && row < y + 2) {
          plain[row][column] = kind < 2 || (kind == 3 && !plain[row][column]);
        }
        black += plain[row][column] && bitmap.get(column, row) ? 1 : plain[row][column] ? 999 : 0;
      }
      assertThat(bitmap.countBlack()).isEqualTo(black);
    }
  }

  @Test
  void turnsClockwise() {
    Bitmap turned = new Bitmap();
    Bitmap letter = Bitmap.of("##.", "#..");

    turned.turnFrom(letter, 1);
    assertThat(turned).hasToString("##\n.#\n..\n");
    turned.turnFrom(letter, 2);
    assertThat(turned).hasToString("..#\n.##\n");
    turned.turnFrom(letter, 3);
    assertThat(turned).hasToString("..\n#.\n##\n");
  }

  @Test
  void findsTheEndsOfARow() {
    Bitmap row = new Bitmap(200, 1);
    row.set(63, 0);
    row.set(130, 0);

    assertThat(row.nextBlack(0, 0)).isEqualTo(63);
    assertThat(row.nextBlack(64, 0)).isEqualTo(130);
    assertThat(row.nextBlack(131, 0)).isEqualTo(-1);
    assertThat(row.lastBlack(0)).isEqualTo(130);
  }

  @Test
  void aResetLeavesNoOldDots() {
    Bitmap bitmap = Bitmap.of("##", "##");
    bitmap.reset(1, 1);
    bitmap.growTo(2);

    assertThat(bitmap.isBlank()).isTrue();
  }
}
