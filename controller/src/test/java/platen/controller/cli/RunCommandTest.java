package platen.controller.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static platen.controller.testing.Bytes.DLE;
import static platen.controller.testing.Bytes.ESC;
import static platen.controller.testing.Bytes.GS;
import static platen.controller.testing.Receipts.CUT;
import static platen.controller.testing.Terminal.platen;

import java.io.BufferedReader;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import platen.controller.testing.Bytes;
import platen.controller.testing.RunningPlaten;
import platen.controller.testing.Terminal;

@Timeout(value = 180, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class RunCommandTest {
  @TempDir private Path out;

  private RunningPlaten run() {
    return new RunningPlaten(out, "--tcp", 0, "--speed", "max", "--format", "txt");
  }

  @Test
  void eachJobGetsTheNextFolderAndStatusAloneGetsNone() throws IOException {
    Path earlier = Files.createDirectory(out.resolve("job-0007")).resolve("job.txt");
    Files.writeString(earlier, "earlier");
    try (RunningPlaten printer = run()) {
      assertThat(printer.send()).isEmpty();
      assertThat(printer.send(DLE, 4, 1)).containsExactly(0x12);
      assertThat(printer.send(ESC, '@', GS, 'r', 1)).containsExactly(0);
      printer.send("one\n", CUT);
      printer.send("two\n");
      assertThat(printer.job(8).resolve("job.txt")).hasContent("one");
      assertThat(printer.job(9).resolve("job.txt")).hasContent("two");
      assertThat(printer.stop()).isZero();
      assertThat(printer.said()).containsPattern("job-0008: 1 page from TCP 127.0.0.1:\\d+ in ");
    }
    assertThat(out.toFile().list()).containsExactlyInAnyOrder("job-0007", "job-0008", "job-0009");
    assertThat(earlier).hasContent("earlier");
  }

  @Test
  void openingTheDrawerIsAJob() throws IOException {
    try (RunningPlaten printer = run()) {
      printer.send(ESC, 'p', 0, 25, 25);
      printer.send(DLE, 0x14, 1, 1, 2);
      assertThat(printer.report(1).get("pulses").toString()).contains("drawer-1");
      assertThat(printer.report(2).get("pulses").toString()).contains("drawer-2");
    }
  }

  @Test
  void aNewClientHearsThatThePreviousJobIsStuck() throws IOException {
    try (RunningPlaten printer =
            new RunningPlaten(out, "--tcp", 0, "-f", "txt", "--fault", "paper-out@0.1");
        Socket stuck = printer.connect()) {
      stuck.getOutputStream().write(Bytes.repeat(1000, "A line of a long job\n"));
      printer.awaitLine("Off line. The paper has run out.");
      // More than can be connected at once, so none of them may be left waiting for a turn.
      for (int i = 0; i < 100; i++) {
        assertThat(printer.send(DLE, 4, 4)).containsExactly(0x72);
      }
    }
  }

  @Test
  void aJobThatCannotBeSavedIsReportedAndThePrinterGoesOn() throws IOException {
    Path root = out.resolve("jobs");
    try (RunningPlaten printer = new RunningPlaten(root, "--tcp", 0, "--speed", 100, "-f", "txt")) {
      Files.delete(root);
      Files.createFile(root);
      printer.send("lost\n");
      printer.awaitLine("was not saved: " + root + ": a file is in the way");
      Files.delete(root);
      printer.send("kept\n");
      assertThat(printer.job(1).resolve("job.txt")).hasContent("kept");
      assertThat(printer.stop()).isEqualTo(1);
    }
  }

  @Test
  void sigtermSavesWhatIsPrintedAndEndsWell() throws IOException, InterruptedException {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    String classes = System.getProperty("java.class.path");
    Process process =
        new ProcessBuilder(
                List.of(
                    java,
                    "-XX:TieredStopAtLevel=1",
                    "-cp",
                    classes,
                    Main.class.getName(),
                    "run",
                    "--sim",
                    "--tcp",
                    "0",
                    "-f",
                    "pbm,txt",
                    "--out",
                    out.toString()))
            .redirectErrorStream(true)
            .start();
    try (BufferedReader said = process.inputReader();
        Socket host = RunningPlaten.connect(RunningPlaten.portIn(said.readLine()))) {
      host.getOutputStream().write(Bytes.of("done\n", CUT, "begun\n", GS, 'r', 1));
      host.getOutputStream().write(Bytes.repeat(2000, "more\n"));
      assertThat(host.getInputStream().read()).isZero();
      process.toHandle().destroy();
      assertThat(process.waitFor()).isZero();
      assertThat(said.lines()).last().asString().contains("2 pages", "stopped before the job");
    } finally {
      process.destroyForcibly();
    }
    assertThat(out.resolve("job-0001").toFile().list())
        .containsExactlyInAnyOrder("page-001.pbm", "page-002.pbm", "job.txt", "report.json");
  }

  @Test
  void aPortThatIsTakenGetsAPlainMessage() throws IOException {
    try (ServerSocket taken = new ServerSocket(0, 1, InetAddress.getByName("127.0.0.1"))) {
      Terminal run = platen("run", "--sim", "--out", out, "--tcp", taken.getLocalPort());
      assertThat(run.status()).isEqualTo(1);
      assertThat(run.err())
          .startsWith("platen: cannot listen on 127.0.0.1:" + taken.getLocalPort());
      assertThat(run.out()).isEmpty();
    }
  }

  @ParameterizedTest
  @CsvSource({
    "--serial, missing, no such device",
    "--serial, plain, it is not a serial port",
    "--usb, missing, no such device",
    "--usb, plain, it is not a printer gadget"
  })
  void aDeviceThatWillNotOpenGetsAPlainMessage(String option, String name, String cause)
      throws IOException {
    Files.createFile(out.resolve("plain"));
    Terminal run = platen("run", "--sim", "--out", out, option, out.resolve(name));
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.err()).contains(out.resolve(name) + ": " + cause).hasLineCount(1);
  }

  @ParameterizedTest
  @CsvSource({"--speed, max", "--fault, paper-out@1", "--parallel-host, 0", "--format, png"})
  void anOptionOfTheSimulatorIsRefusedOnRealPins(String option, String value) {
    Terminal run = platen("run", "--board", "thermal-80", option, value);

    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains(option + " needs --sim.");
  }

  @ParameterizedTest
  @CsvSource({
    "--tcp=70000, is no TCP port",
    "--speed=fast, or max",
    "--set=serial.baud=12345, Give one of",
    "--set=serial.flow=xonxoff, xon-xoff"
  })
  void badUsageSaysWhatToGive(String option, String remedy) {
    Terminal run = platen("run", "--sim", "--out", out, "--serial", out.resolve("none"), option);
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains(remedy);
  }
}
