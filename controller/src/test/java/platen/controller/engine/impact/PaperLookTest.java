package platen.controller.engine.impact;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import platen.controller.line.Band;
import platen.controller.line.Colour;
import platen.controller.raster.Bitmap;
import platen.controller.testing.Bytes;
import platen.controller.testing.Printout;
import platen.controller.testing.Receipts;
import platen.controller.testing.Tools;
import platen.hal.unit.Length;
import platen.sim.paper.Picture;
import platen.sim.paper.Sheet;

class PaperLookTest {
  private static final String WORDS = "Invoice for seven umbrellas and twelve lemonades";

  private static int colourAt(Sheet sheet, long x, long y) {
    Picture picture = sheet.picture();
    byte[] row = new byte[picture.width()];
    for (int i = 0; i <= (picture.top() + y) / picture.pixel(); i++) {
      picture.row(i, row);
    }
    return picture.palette()[row[(int) ((picture.left() + x) / picture.pixel())] & 0xFF];
  }

  /** Returns red, green and blue as a letter each if they are bright, else as a dash. */
  private static String brightParts(int colour) {
    return ((colour >> 16 & 0xFF) > 110 ? "r" : "-")
        + ((colour >> 8 & 0xFF) > 110 ? "g" : "-")
        + ((colour & 0xFF) > 110 ? "b" : "-");
  }

  @ParameterizedTest
  @CsvSource({
    "impact-9, escp9, 1",
    "impact-24, escp24, 1",
    "forms-4247, escp9, 1",
    "forms-s828, escp24, 1"
  })
  void tesseractReadsThePaper(String board, String language, int quality, @TempDir Path scratch)
      throws IOException, InterruptedException {
    Printout printout =
        Printout.of(board, language, Bytes.ESC, 'C', 6, Bytes.ESC, 'x', quality, WORDS, "\r\n");

    assertThat(printout.ocr(0, scratch)).contains(WORDS);
  }

  @ParameterizedTest
  @CsvSource({"impact-9, 2", "impact-9, 3", "impact-24, 2"})
  void aReceiptStaysReadableAndItsCodesScan(String board, int module, @TempDir Path scratch)
      throws IOException, InterruptedException {
    byte[] bars = Bytes.of(Bytes.GS, 'w', module, Bytes.GS, 'k', 73, 11, "{BOrder-817", "\n\n");
    byte[] qr =
        Bytes.of(
            Bytes.GS,
            "(k",
            Bytes.counted("1P0", "platen-42"),
            Bytes.GS,
            "(k",
            Bytes.counted("1Q0"));
    Printout printout =
        Printout.of(board, "escpos", WORDS, "\n\n", Bytes.ESC, 'a', 1, bars, qr, Receipts.CUT);

    assertThat(printout.ocr(0, scratch)).contains(WORDS);
    assertThat(Tools.run("zbarimg", "-q", "--raw", scratch.resolve("page.png").toString()))
        .contains("Order-817", "platen-42");
  }

  @ParameterizedTest
  @CsvSource({
    "impact-24, BLACK, ---",
    "impact-24, CYAN, -gb",
    "impact-24, MAGENTA, r-b",
    "impact-24, YELLOW, rg-",
    "impact-24, RED, r--",
    "impact-24, GREEN, -g-",
    "impact-24, VIOLET, --b",
    "forms-s828, YELLOW, ---"
  })
  void ribbonColoursMixAndABlackRibbonPrintsBlack(String board, Colour colour, String parts) {
    Band patch = Rig.band(Receipts.solid(24, 24), 180, 180);
    patch.colour = colour;
    Sheet sheet = new Rig(board).lines(1, patch).print().sheets.get(0);

    assertThat(brightParts(colourAt(sheet, Length.INCH / 20, Length.INCH / 20))).isEqualTo(parts);
  }

  @Test
  void aDotInTheCornerIsWholeAndRoundAndASecondBlowDarkensIt() {
    Band dot = Rig.band(Bitmap.of("#"), 60, 72);
    Sheet once = new Rig("impact-9").lines(1, dot).print().sheets.get(0);
    Rig rig = new Rig("impact-9");
    rig.lines.print(dot);
    Sheet twice = rig.lines(1, dot).print().sheets.get(0);
    long pixel = once.picture().pixel();

    assertThat(pixel).isLessThanOrEqualTo(Length.inches(1, 240));
    assertThat(colourAt(once, 0, -pixel))
        .isEqualTo(colourAt(once, 0, pixel))
        .isEqualTo(colourAt(once, -pixel, 0))
        .isLessThan(colourAt(once, pixel, pixel));
    assertThat(colourAt(once, 3 * pixel, 0)).isEqualTo(once.picture().palette()[0]);
    assertThat(colourAt(twice, 0, 0)).isLessThan(colourAt(once, 0, 0));
  }

  @ParameterizedTest
  @CsvSource({"impact-9, 0.1", "impact-9, 0.3", "impact-9, 0.6", "impact-24, 0.3"})
  void aDitheredReceiptPictureKeepsItsTone(String board, double tone) {
    Bitmap dither = new Bitmap(256, 128);
    for (int i = 0; i < 256 * 128; i++) {
      // Bayer's ordered dither: the bits of x ^ y and y, interleaved and reversed.
      int y = i / 256;
      int mixed = i ^ y;
      int rank = (mixed & 1) << 3 | (y & 1) << 2 | (mixed & 2) | (y & 2) >> 1;
      if (rank + 0.5 < 16 * tone) {
        dither.set(i % 256, i / 256);
      }
    }
    Printout printout = Printout.of(board, "escpos", Receipts.raster(dither));
    Picture picture = printout.sheets.get(0).picture();
    Printout.Scan scan = printout.scan(0);
    int left = (int) (picture.left() / picture.pixel()) + 10;
    int top = (int) (picture.top() / picture.pixel()) + 10;
    double light = 0;
    for (int i = 0; i < 250 * 120; i++) {
      light += scan.grey()[(top + i / 250) * scan.width() + left + i % 250] & 0xFF;
    }

    assertThat(1 - light / (250 * 120) / 255).isBetween(tone - 0.15, tone + 0.15);
  }
}
