package platen.controller.panel;

import static org.assertj.core.api.Assertions.assertThat;
import static platen.controller.testing.Receipts.CUT;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import platen.controller.testing.Bytes;
import platen.controller.testing.RunningPlaten;

/** The page in headless Chromium. It leaves screenshots in target/screenshots. */
class PageTest {
  private static final Path RECEIPT =
      Path.of("../examples/receipt.prn").toAbsolutePath().normalize();

  // Counts the dark pixels of the images that match, as the browser has drawn them.
  private static final String INK =
      """
      [...document.querySelectorAll('%s')].reduce((sum, image) => {
        const [width, height] = [image.naturalWidth, image.naturalHeight];
        const canvas = new OffscreenCanvas(width, height).getContext('2d');
        canvas.drawImage(image, 0, 0);
        const pixels = canvas.getImageData(0, 0, width, height).data;
        for (let i = 0; i < pixels.length; i += 4) sum += pixels[i] < 128 && pixels[i + 3] > 0;
        return sum;
      }, 0)""";
  private static final String INK_IN_PRINTER = INK.formatted("#strip .live");
  private static final String INK_ON_PAGES = INK.formatted("#strip img:not(.live)");

  private static Browser browser;

  @TempDir private Path folder;

  @BeforeAll
  static void startBrowser(@TempDir Path profile) throws Exception {
    browser = new Browser(profile);
  }

  @AfterAll
  static void stopBrowser() throws Exception {
    if (browser != null) {
      browser.close();
    }
  }

  @BeforeEach
  void leaveTheLastPage() throws Exception {
    browser.open("about:blank");
    browser.errors();
    browser.emulate(1280, 800, "light");
  }

  private RunningPlaten open(String board, String... more) throws Exception {
    String options = "--tcp 0 --panel 0 --board " + board + " " + String.join(" ", more);
    RunningPlaten platen = new RunningPlaten(folder.resolve("out"), (Object[]) options.split(" "));
    browser.open(new Client(platen.said()).url());
    return platen;
  }

  @Test
  void aDroppedFileRunsOutOfPaperAndFinishesOnceItIsLoaded() throws Exception {
    try (RunningPlaten platen = open("thermal-80", "--speed", "8")) {
      browser.awaitText("#state", "Ready");
      browser.photograph("empty");
      browser.drop(RECEIPT);
      browser.awaitText("#jobs li", "Done");
      browser.await(INK_ON_PAGES + " > 10000");
      int whole = browser.evaluate(INK_ON_PAGES).getAsInt();

      browser.type("#cue", "after 50");
      browser.click("[data-fault=paper-out]");
      browser.awaitText("[data-fault=paper-out]", "armed");
      browser.drop(RECEIPT);
      browser.awaitText("#causes", "The paper has run out.\nLoad paper.");
      browser.awaitText("#jobs li", "Held");
      browser.await("%s > %d && %s == 0".formatted(INK_IN_PRINTER, whole / 10, INK_ON_PAGES));
      assertThat(browser.evaluate(INK_IN_PRINTER).getAsInt()).isLessThan(whole * 9 / 10);
      browser.photograph("paper-out");
      browser.emulate(390, 844, "dark");
      browser.photograph("phone-dark");
      assertThat(browser.evaluate("document.documentElement.scrollWidth").getAsInt())
          .isEqualTo(390);
      browser.emulate(1280, 800, "dark");

      browser.type("[data-fault=paper-out]", " ");
      browser.awaitText("#jobs li", "Done");
      browser.awaitText("#state", "Ready");
      browser.await("%s > %d".formatted(INK_ON_PAGES, whole * 9 / 10));
      browser.photograph("done-dark");
      assertThat(platen.job(2).resolve("job.txt"))
          .hasSameTextualContentAs(platen.job(1).resolve("job.txt"));
      assertThat(browser.errors()).isEmpty();
    }
  }

  @Test
  void aFormGrowsAsItIsPrintedUntilItIsCancelled() throws Exception {
    byte[] lines = Bytes.repeat(5000, "The quick brown fox jumps over the lazy dog\r\n");
    try (RunningPlaten platen = open("impact-9")) {
      browser.emulate(860, 900, "light");
      browser.awaitText("#state", "Ready");
      browser.drop(Files.write(folder.resolve("long.prn"), lines));
      browser.await(INK_IN_PRINTER + " > 0");
      browser.await(INK_IN_PRINTER + " > " + browser.evaluate(INK_IN_PRINTER));
      browser.awaitText("#state", "Printing");
      browser.click("[data-key=online]");
      browser.awaitText("#state", "Off line");
      browser.click("[data-key=cancel]");
      browser.awaitText("#jobs li", "Cancelled");
      browser.photograph("tablet");
      browser.click("[data-key=online]");
      assertThat(platen.report(1).getAsJsonArray("violations")).isEmpty();
      browser.awaitText("#state", "Ready");
    }
  }

  @Test
  void aKiosksReceiptCanBeTaken() throws Exception {
    try (RunningPlaten platen =
        open("kiosk-ppu700", "--speed", "8", "--set", "simulation.take_after_s=0")) {
      browser.click("[data-key=self-test]");
      platen.job(1);
      browser.awaitText("#conditions", "Receipt offered");
      browser.await(INK_ON_PAGES + " > 10000");
      browser.photograph("kiosk");
      browser.click("#take");
      browser.await("document.getElementById('take').hidden");
    }
  }

  @Test
  void htmlInAJobOrItsNameShowsAsText() throws Exception {
    String html = "<img src=x onerror=alert(1)><b>bold</b>";
    Path file = Files.write(folder.resolve("<i>name.prn"), Bytes.of(html, "\n", CUT));
    try (RunningPlaten platen = open("thermal-80", "--speed", "8")) {
      browser.awaitText("#state", "Ready");
      browser.drop(Files.writeString(folder.resolve("menu.pdf"), "%PDF-1.7"));
      browser.awaitText("#toast", "a PDF document");
      assertThat(browser.errors()).singleElement().asString().contains("415");
      browser.drop(file);
      platen.job(1);
      browser.awaitText("#jobs li", "Done");
      browser.awaitText("#jobs .name", "<i>name.prn");
      for (String view : new String[] {"commands.txt", "job.txt"}) {
        browser.click("[data-file='" + view + "']");
        browser.await("document.getElementById('reader').open");
        browser.awaitText("#reader pre", html);
        assertThat(browser.evaluate("document.querySelector('b, i, [onerror]')").isJsonNull())
            .isTrue();
        browser.photograph(view);
        browser.click("#reader-close");
      }
      assertThat(browser.errors()).isEmpty();
    }
  }

  @Test
  void thePageAsksForTheTokenAndThenWorks() throws Exception {
    Path token = Files.writeString(folder.resolve("token"), "correct-horse-battery-staple");
    try (RunningPlaten platen =
        open("impact-9", "--speed", "8", "--panel-token-file", token.toString())) {
      browser.type("#token", "wrong\n");
      browser.awaitText("#login", "That was not the token");
      browser.type("#token", Files.readString(token) + "\n");
      browser.awaitText("#state", "Ready");
      browser.type("[data-key=self-test]", "\n");
      browser.awaitText("#jobs li", "Done");
      browser.await(INK_ON_PAGES + " > 10000");
      browser.photograph("impact");
      browser.click("[data-view=pages]");
      browser.await(INK.formatted("#reader img") + " > 10000");
      browser.photograph("enlarged");
      browser.click("#reader-close");
      browser.emulate(390, 844, "light");
      browser.photograph("phone");

      platen.stop();
      browser.awaitText("#state", "No connection");
    }
  }

  @Test
  void onRealPinsThePageLeavesOutThePaperAndTheSwitches() throws Exception {
    try (PanelOnPins panel = new PanelOnPins()) {
      browser.open(panel.api.url());
      browser.click("[data-key=self-test]");
      browser.awaitText("#jobs", "Done");
      browser.click("[data-name='Stored settings'] summary");
      assertThat(browser.evaluate("document.body.innerText").getAsString())
          .contains("Self-test", "Memory switch 1")
          .doesNotContain("Inject a fault", "Simulated", "Drop a print file");
      browser.photograph("real-pins");
      assertThat(browser.errors()).isEmpty();
    }
  }
}
