package platen.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static platen.controller.testing.Bytes.DLE;
import static platen.controller.testing.Bytes.ESC;
import static platen.controller.testing.Bytes.GS;
import static platen.controller.testing.Receipts.CUT;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import platen.controller.raster.Bitmap;
import platen.controller.testing.Bytes;
import platen.controller.testing.Receipts;

class VirtualPrinterTest {
  private static final String LINES = "Coffee 2.80\n".repeat(30);

  private static List<String> inkedRows(boolean[][] dots) {
    return Arrays.stream(dots).map(Arrays::toString).filter(row -> row.contains("true")).toList();
  }

  @Test
  void aPictureComesOutDotForDot() throws IOException {
    Bitmap picture = Receipts.pattern(576, 40, 1);
    boolean[][] wanted = new boolean[40][576];
    for (int i = 0; i < 40 * 576; i++) {
      wanted[i / 576][i % 576] = picture.get(i % 576, i / 576);
    }
    VirtualPrinter printer = VirtualPrinter.start("thermal-80");
    printer.print(Bytes.of(Receipts.raster(picture), CUT));

    Page page = printer.pages().get(0);
    assertThat(inkedRows(page.dots())).isEqualTo(inkedRows(wanted));
    assertThat(page.cut()).isTrue();
    assertThat(ImageIO.read(new ByteArrayInputStream(page.png())).getHeight() / 16.0)
        .isEqualTo(page.millimetres());
  }

  @ParameterizedTest
  @CsvSource({
    "thermal-80, PAPER_OUT, paper-out",
    "thermal-80, COVER_OPEN, cover-open",
    "thermal-80, CUTTER_JAM, cutter-jam",
    "thermal-80, OVERHEAT, head-hot",
    "thermal-80, SUPPLY_LOW, supply-low",
    "thermal-80, SUPPLY_HIGH, supply-high",
    "kiosk-ppu700, PRESENTER_JAM, presenter-jam",
    "impact-9, PAPER_OUT, paper-out",
    "impact-9, CARRIAGE_JAM, carriage-jam"
  })
  void aFaultStopsTheJobUntilItIsMended(String board, Fault cause, String fault) {
    VirtualPrinter printer = VirtualPrinter.start(board, Map.of("language.default", "escpos"));
    printer.inject(cause);
    printer.print(Bytes.of("One\nTwo\n", CUT));
    assertThat(printer.status().faults()).containsExactly(fault);
    assertThat(printer.status().online()).isFalse();

    printer.mend(cause);
    printer.press(Key.RECOVER);
    assertThat(printer.status().faults()).isEmpty();
    assertThat(printer.pages()).extracting(page -> page.text().strip()).containsExactly("One\nTwo");
    assertThat(printer.violations()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"thermal-80", "impact-24"})
  void thePaperInProgressIsTheTopOfTheFinishedPageAndTheSameEachTime(String board) {
    boolean[][] first = null;
    for (int run = 0; run < 2; run++) {
      VirtualPrinter printer = VirtualPrinter.start(board);
      printer.injectAfterPaper(Fault.PAPER_OUT, 40);
      printer.print(Bytes.of(LINES));
      Page soFar = printer.pageInProgress();
      assertThat(soFar.text().lines().count()).isBetween(9L, 13L);

      printer.mend(Fault.PAPER_OUT);
      List<String> whole = inkedRows(printer.pages().get(0).dots());
      List<String> part = inkedRows(soFar.dots());
      assertThat(part.size()).isBetween(whole.size() / 4, whole.size() / 2);
      assertThat(part.subList(0, part.size() / 2)).isEqualTo(whole.subList(0, part.size() / 2));
      first = first == null ? soFar.dots() : first;
      assertThat(soFar.dots()).isDeepEqualTo(first);
    }
  }

  @ParameterizedTest
  @CsvSource({"thermal-80, 100 mm", "impact-9, 200 mm"})
  void aJobThatUsesUpItsPaperGoesOnWhenMoreIsLoaded(String board, String length) {
    VirtualPrinter printer =
        VirtualPrinter.start(
            board, Map.of("language.default", "escpos", "simulation.paper_length", length));
    printer.print(Bytes.of(LINES));
    assertThat(printer.status().faults()).containsExactly("paper-out");

    printer.mend(Fault.PAPER_OUT);

    assertThat(printer.status().faults()).isEmpty();
    assertThat(printer.pages())
        .extracting(page -> page.text().lines().count())
        .containsExactly(30L);
    assertThat(printer.violations()).isEmpty();
  }

  @Test
  void aTimedFaultCountsFromTheNextJob() {
    VirtualPrinter printer = VirtualPrinter.start("thermal-80");
    printer.injectIntoNextJob(Fault.COVER_OPEN, Duration.ofMillis(300));
    printer.advance(Duration.ofSeconds(5));
    assertThat(printer.status().online()).isTrue();
    printer.send(Bytes.of(LINES));
    assertThat(printer.status().faults()).containsExactly("cover-open");
    assertThat(printer.pageInProgress().text().lines().count()).isBetween(1L, 29L);
  }

  @Test
  void onlyTheTestEndsAJob() {
    VirtualPrinter printer = VirtualPrinter.start("thermal-58");
    printer.send(Bytes.of("One\n", ESC));
    printer.advance(Duration.ofSeconds(20));
    printer.send(Bytes.of('E', 1, "Two\n"));
    assertThat(printer.pages()).isEmpty();
    printer.endJob();
    assertThat(printer.pages()).extracting(Page::text).containsExactly("One\nTwo\n");
    assertThat(printer.pages().get(0).cut()).isFalse();
  }

  @Test
  void statusIsAnsweredBehindAFullBuffer() {
    VirtualPrinter printer = VirtualPrinter.start("thermal-80");
    printer.inject(Fault.PAPER_OUT);
    printer.send(Bytes.of(LINES.repeat(300), DLE, 4, 4));
    assertThat(printer.takeReplies()).containsExactly(0x72);
    assertThat(printer.takeReplies()).isEmpty();
    assertThat(printer.status().bufferBytes()).isGreaterThan(4000);
  }

  @Test
  void aReceiptStaysInThePresenterUntilItIsTaken() {
    VirtualPrinter printer =
        VirtualPrinter.start("kiosk-ppu700", Map.of("simulation.take_after_s", "0"));
    printer.print(Bytes.of(LINES, CUT, LINES, CUT));
    assertThat(printer.status().conditions()).contains("paper-in-presenter");
    assertThat(printer.pages()).hasSize(1);
    printer.takeReceipt();
    assertThat(printer.pages()).hasSize(2);
  }

  @Test
  void sensorsThatStopNothingShowAsConditions() {
    VirtualPrinter printer = VirtualPrinter.start("thermal-80");
    printer.inject(Fault.NEAR_END_1);
    printer.inject(Fault.DRAWER_OPEN);
    assertThat(printer.status().conditions()).containsExactly("near-end-1", "drawer-sense");
    assertThat(printer.status().headCelsius()).isBetween(15.0, 35.0);
    printer.inject(Fault.OPEN_THERMISTOR);
    assertThat(printer.status().headCelsius()).isNaN();
  }

  @Test
  void whatIsOddAboutAJobIsToldBeforeAndAfterItsEnd() {
    VirtualPrinter printer = VirtualPrinter.start("thermal-80");
    printer.send(Bytes.of("ab\n", ESC, 0xFE, GS, 'v'));
    assertThat(printer.unknownCommands()).singleElement().asString().startsWith("offset 3:");
    printer.endJob();
    assertThat(printer.unknownCommands()).hasSize(1);
    assertThat(printer.warnings()).singleElement().asString().contains("GS v");
  }

  @Test
  void mistakesThrowTheJdksExceptionsWithTheirCause() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> VirtualPrinter.start("thermal-08"))
        .withMessageContaining("thermal-08");
    VirtualPrinter printer = VirtualPrinter.start("thermal-58");
    assertThatIllegalStateException()
        .isThrownBy(() -> printer.inject(Fault.CUTTER_JAM))
        .withMessageContaining("no sensor for cutter-jam");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> printer.injectAfterPaper(Fault.PAPER_OUT, -1));
  }
}
