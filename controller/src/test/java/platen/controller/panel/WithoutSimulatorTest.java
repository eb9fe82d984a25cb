package platen.controller.panel;

import static org.assertj.core.api.Assertions.assertThat;
import static platen.controller.testing.Receipts.CUT;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import platen.controller.cli.live.LivePrinter;
import platen.controller.cli.live.LiveSimulation;
import platen.controller.cli.simulated.JobSink;
import platen.controller.cli.simulated.SimulatedPrinter;
import platen.controller.firmware.Boards;
import platen.controller.firmware.Firmware;
import platen.controller.state.StateStore;
import platen.hal.board.Board;

/** The panel as it is on a Pi: it is given the firmware, and nothing of what is behind the pins. */
class WithoutSimulatorTest {
  private LivePrinter printer;
  private FutureTask<String> loop;
  private Firmware firmware;
  private Client api;

  private static Board board() {
    return Boards.load("thermal-80", Map.of());
  }

  @BeforeEach
  void start() throws IOException {
    SimulatedPrinter pins = new SimulatedPrinter(board(), new StateStore());
    firmware = pins.firmware();
    printer = new LivePrinter(new LiveSimulation(pins, 100, source -> JobSink.NONE), news -> {});
    InetSocketAddress address = new InetSocketAddress(InetAddress.getByName("127.0.0.1"), 0);
    Access access = new Access(address, null, List.of());
    api = new Client(printer.open(new Panel(access, firmware, null, board().profile())));
    loop = new FutureTask<>(() -> printer.serve(() -> {}));
    new Thread(loop).start();
  }

  @AfterEach
  void stop() throws Exception {
    printer.stop();
    assertThat(loop.get()).isNull();
    printer.close();
  }

  @Test
  void jobsKeysAndMetricsWorkAndFaultsAreRefused() throws Exception {
    assertThat(api.get("printer").get("simulated").getAsBoolean()).isFalse();
    JsonObject job = api.await(api.upload("Hello\n", CUT), "done");
    assertThat(job.get("pages").isJsonNull()).isTrue();
    assertThat(Client.strings(job.get("files"))).containsExactly("job.prn", "commands.txt");
    api.call("POST", "keys/self-test");
    assertThat(api.await("jobs/2", "done").get("seconds").getAsDouble()).isGreaterThan(0.5);
    assertThat(api.text("/metrics")).contains("platen_jobs_total 2");
    assertThat(api.send("PUT", "sim/faults/paper-out", "").statusCode()).isEqualTo(409);
  }

  @Test
  void thePageLeavesOutThePaperAndTheSwitches(@TempDir Path profile) throws Exception {
    try (Browser browser = new Browser(profile)) {
      browser.emulate(1280, 800, "light");
      browser.open(api.url());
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
