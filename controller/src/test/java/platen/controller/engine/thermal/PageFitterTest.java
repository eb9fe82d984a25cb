package platen.controller.engine.thermal;

import static org.assertj.core.api.Assertions.assertThat;
import static platen.controller.testing.Bytes.CR;
import static platen.controller.testing.Bytes.ESC;
import static platen.controller.testing.Bytes.FF;
import static platen.controller.testing.Bytes.u16;
import static platen.controller.testing.Receipts.inked;

import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import platen.controller.raster.Bitmap;
import platen.controller.testing.Bytes;
import platen.controller.testing.Printout;

class PageFitterTest {
  /** Returns ESC/P for a solid bar that is one inch tall. */
  private static byte[] bar(int inchesWide) {
    int columns = 60 * inchesWide;
    return Bytes.repeat(9, ESC, 'K', u16(columns), Bytes.repeat(columns, 0xFF), CR, ESC, 'J', 24);
  }

  @Test
  void aPageThatFitsKeepsItsSize() {
    Bitmap ink = inked(Printout.of("thermal-80", "escp9", bar(2)).dots(0, 203, 203));

    assertThat(ink.height()).isBetween(202, 205);
    assertThat(ink.lastBlack(100) + 1).isBetween(405, 408);
    assertThat(ink.countBlack()).isGreaterThan(405 * 202);
  }

  @Test
  void aWidePageIsReducedEvenlyToTheHead() {
    Printout printout = Printout.of("thermal-80", "escp9", bar(8));
    Bitmap ink = inked(printout.dots(0, 203, 203));

    assertThat(ink.lastBlack(30)).isEqualTo(575);
    assertThat(ink.height()).isBetween(71, 73);
    assertThat(printout.result.warnings()).isEmpty();
  }

  @Test
  void aBoardThatClipsSaysSo() {
    Map<String, String> clip = Map.of("language.default", "escp9", "paper.overwide", "clip");
    Printout printout = Printout.on(Printout.printer("thermal-80", clip), bar(8)).assertSucceeded();

    assertThat(inked(printout.dots(0, 203, 203)).height()).isBetween(202, 205);
    assertThat(printout.result.warnings()).singleElement().asString().contains("clipped");
  }

  @Test
  void eachFormIsCutAndItsTextCanBeRead(@TempDir Path scratch) throws Exception {
    Printout printout =
        Printout.of("thermal-80", "escp2", ESC, 'x', 1, "Quarterly figures", FF, "Second page");

    assertThat(printout.sheets).hasSize(2);
    assertThat(printout.transcript).contains("Quarterly figures", "Second page");
    assertThat(printout.ocr(0, scratch)).contains("Quarterly figures");
  }
}
