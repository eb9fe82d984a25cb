package platen.controller.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static platen.controller.testing.Bytes.DLE;
import static platen.controller.testing.Bytes.GS;
import static platen.controller.testing.Bytes.u16;
import static platen.controller.testing.Receipts.CUT;
import static platen.controller.testing.Terminal.platen;

import com.github.anastaciocintra.escpos.EscPos;
import com.github.anastaciocintra.escpos.Style;
import com.github.anastaciocintra.escpos.barcode.QRCode;
import com.github.anastaciocintra.output.TcpIpOutputStream;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.io.InputStream;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import platen.controller.testing.Bytes;
import platen.controller.testing.RunningPlaten;
import platen.controller.testing.Tools;

/** Other people's programs print to {@code platen run --sim}. */
@Timeout(value = 300, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class RealClientsTest {
  private static final int RING_BUFFER = 4096;
  private static final int XON = 0x11;
  private static final int XOFF = 0x13;
  private static final String CUPS = "/usr/lib/cups/";

  @TempDir private Path scratch;

  @Test
  void cupsSendsAJobFromItsEpsonDriver() throws IOException, InterruptedException {
    for (String tool :
        new String[] {"filter/gstoraster", "filter/rastertoepson", "backend/socket"}) {
      Tools.require(CUPS + tool);
    }
    Tools.run("ppdc", "-d", scratch.toString(), "/usr/share/cups/drv/sample.drv");
    Files.writeString(
        scratch.resolve("page.ps"),
        "%!PS\n/Helvetica findfont 28 scalefont setfont 72 650 moveto (Sent by CUPS) show showpage\n");
    try (RunningPlaten printer = runOnTcp("--board", "impact-24", "--format", "png,pbm")) {
      // The back end expects descriptors 3 and 4 to be taken, as they are under the scheduler.
      String pipeline =
          """
          cd "$1" && export PPD=epson24.ppd DEVICE_URI="socket://127.0.0.1:$2/?snmp=false" &&
          $3/filter/gstoraster 1 user title 1 Resolution=180dpi page.ps |
          $3/filter/rastertoepson 1 user title 1 '' | tee job.prn |
          $3/backend/socket 1 user title 1 '' 3>/dev/null 4</dev/null
          """;
      Tools.run("sh", "-c", pipeline, "sh", scratch.toString(), "" + printer.port(), CUPS);
      assertClean(printer.report(1), Files.size(scratch.resolve("job.prn")));
      assertSameAsPrint(printer.job(1), "impact-24", 1);
      assertThat(Tools.run("tesseract", printer.job(1) + "/page-001.png", "-"))
          .containsIgnoringCase("Sent by CUPS");
    }
  }

  @Test
  void escposCoffeePrintsOverTcp() throws IOException, InterruptedException {
    try (RunningPlaten printer = runOnTcp("--format", "png,txt")) {
      try (EscPos till = new EscPos(new TcpIpOutputStream("127.0.0.1", printer.port()))) {
        till.writeLF(new Style().setBold(true), "Espresso 2.40")
            .write(new QRCode().setSize(6), "receipt 42")
            .feed(6)
            .cut(EscPos.CutMode.FULL);
      }
      assertThat(printer.report(1).getAsJsonArray("unknown_commands")).isEmpty();
      assertThat(printer.job(1).resolve("job.txt")).content().startsWith("Espresso 2.40\n");
      assertThat(Tools.run("zbarimg", "-q", "--nodbus", printer.job(1) + "/page-001.png"))
          .contains("receipt 42");
    }
  }

  @Test
  void aClientThatSendsNothingUntilItIsAnsweredGetsItsAnswer() throws IOException {
    try (RunningPlaten printer = runOnTcp("--format", "txt");
        Socket till = printer.connect()) {
      till.getOutputStream().write(Bytes.of(0x1B, '@', 0x1B, '=', 1, DLE, 4, 1));
      assertThat(till.getInputStream().read()).isEqualTo(0x12);
      till.getOutputStream().write(Bytes.of("answered\n"));
      till.shutdownOutput();
      assertThat(printer.job(1).resolve("job.txt")).hasContent("answered");
    }
  }

  @Test
  void aPtyCarriesAHugeJobOverPaperOut() throws IOException {
    byte[] job = hugeJob();
    Process socat = pty();
    try (RunningPlaten printer =
        runOutOfPaper("--serial", scratch.resolve("tty"), "--set", "serial.flow=xon-xoff")) {
      InputStream replies = socat.getInputStream();
      assertThat(replies.read()).isEqualTo(XON);
      socat.getOutputStream().write(job);
      socat.getOutputStream().flush();
      assertHugeJobIsWhole(printer, job);
      assertThat(replies.readNBytes(2)).containsExactly(XOFF, XON);
    } finally {
      socat.destroy();
    }
  }

  @Test
  void theParallelPortCarriesAHugeJobOverPaperOut() throws IOException {
    byte[] job = hugeJob();
    try (RunningPlaten printer = runOutOfPaper("--parallel")) {
      printer.send(job);
      assertHugeJobIsWhole(printer, job);
      assertThat(printer.send(DLE, 4, 1)).as("read in nibble mode").containsExactly(0x12);
    }
  }

  @Test
  void aSerialAdapterThatIsUnpluggedIsOpenedAgain() throws IOException, InterruptedException {
    Process socat = pty();
    try (RunningPlaten printer =
        run(
            "--serial",
            scratch.resolve("tty"),
            "-f",
            "txt",
            "--set=serial.flow=xon-xoff",
            "--set=serial.parity=even")) {
      for (int job = 1; job <= 2; job++) {
        socat = job == 1 ? socat : pty();
        assertThat(socat.getInputStream().read()).isEqualTo(XON);
        // With parity on, the kernel doubles each FF. Code page 1252 has a letter there.
        socat.getOutputStream().write(Bytes.of(0x1B, 't', 16, "ÿ " + job + "\n", DLE, 4, 1));
        socat.getOutputStream().flush();
        assertThat(socat.getInputStream().read()).isEqualTo(0x12);
        socat.destroy();
        socat.waitFor();
        assertThat(Files.readString(printer.job(job).resolve("job.txt")))
            .isEqualTo("ÿ " + job + "\n");
      }
    } finally {
      socat.destroy();
    }
  }

  private RunningPlaten run(Object... options) {
    Object[] all = Stream.concat(Stream.of(options), Stream.of("--speed=max")).toArray();
    return new RunningPlaten(scratch.resolve("jobs"), all);
  }

  /** Only closing ends a job, so that a client on a slow computer cannot have its job split. */
  private RunningPlaten runOnTcp(Object... options) {
    Stream<String> patient =
        Stream.of("--tcp=0", "--set=host.job_idle_s=3600", "--set=host.command_idle_s=3600");
    return run(Stream.concat(Stream.of(options), patient).toArray());
  }

  private RunningPlaten runOutOfPaper(Object... port) {
    return run(
        Stream.concat(Stream.of(port), Stream.of("--format=pbm", "--fault=paper-out@5+0.3"))
            .toArray());
  }

  /** Starts socat with its standard input and output as the host's end of a pty. */
  private Process pty() throws IOException {
    Tools.require("socat");
    Path link = scratch.resolve("tty");
    Process socat = new ProcessBuilder("socat", "-", "pty,raw,echo=0,link=" + link).start();
    RunningPlaten.await("socat's pty", () -> Files.exists(link));
    return socat;
  }

  /** Three receipts of raster, full of the bytes that mean XON and XOFF. */
  private byte[] hugeJob() throws IOException {
    byte[] values = {0, 0, 0, XON, XOFF, (byte) 0xFF, '\r', '\n'};
    Random random = new Random(5);
    Object[] receipts = new Object[3];
    for (int i = 0; i < receipts.length; i++) {
      byte[] dots = new byte[72 * 1900];
      for (int at = 0; at < dots.length; at++) {
        dots[at] = values[random.nextInt(values.length)];
      }
      receipts[i] = Bytes.of(GS, "v0", 0, u16(72), u16(1900), dots, CUT);
    }
    byte[] job = Bytes.of(receipts);
    assertThat(job.length).isGreaterThan(100 * RING_BUFFER);
    Files.write(scratch.resolve("job.prn"), job);
    return job;
  }

  private void assertHugeJobIsWhole(RunningPlaten printer, byte[] job) throws IOException {
    assertClean(printer.report(1), job.length);
    assertThat(printer.report(1).get("faults").toString()).contains("paper-out");
    assertSameAsPrint(printer.job(1), "thermal-80", 3);
  }

  private static void assertClean(JsonObject report, long bytes) {
    assertThat(report.get("bytes").getAsLong()).isEqualTo(bytes);
    assertThat(report.getAsJsonArray("violations")).isEmpty();
    assertThat(report.getAsJsonArray("unknown_commands")).isEmpty();
    assertThat(report.getAsJsonArray("warnings")).isEmpty();
  }

  private void assertSameAsPrint(Path job, String board, int pages) throws IOException {
    Path printed = scratch.resolve("printed");
    assertThat(
            platen("print", "-b", board, "-f", "pbm", "-o", printed, scratch.resolve("job.prn"))
                .status())
        .isZero();
    for (int page = 1; page <= pages; page++) {
      String name = "page-%03d.pbm".formatted(page);
      assertThat(Files.mismatch(job.resolve(name), printed.resolve(name))).as(name).isEqualTo(-1);
    }
    assertThat(job.resolve("page-%03d.pbm".formatted(pages + 1))).doesNotExist();
  }
}
