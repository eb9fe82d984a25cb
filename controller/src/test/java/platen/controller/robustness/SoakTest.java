package platen.controller.robustness;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static platen.controller.testing.Bytes.FS;
import static platen.controller.testing.Bytes.GS;
import static platen.controller.testing.Bytes.counted;
import static platen.controller.testing.Receipts.CUT;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import platen.controller.cli.Main;
import platen.controller.testing.Bytes;
import platen.controller.testing.RunningPlaten;
import platen.controller.testing.Tools;

/** Many jobs through one {@code run --sim} leave its memory, threads and descriptors flat. */
class SoakTest {
  private static final int ROUNDS = Thorough.ON ? 10 : 2;
  private static final int JOBS_A_ROUND = Thorough.ON ? 1000 : 60;
  // Buffers come and go. At full size this is under 250 bytes a job.
  private static final long HEAP_SLACK = 2 << 20;
  // Pools keep a thread or two for a while after its work.
  private static final int SLACK = 3;

  private record Usage(int jobs, long liveHeap, int threads, int descriptors, String resident) {}

  @TempDir private Path folder;

  @Test
  void nothingGrowsWithTheNumberOfJobs() throws Exception {
    assumeTrue(new File("/proc/self/fd").isDirectory(), "it takes Linux to count descriptors");
    Process printer =
        Child.running(
                Main.class,
                "run",
                "--sim",
                "--tcp",
                0,
                "--panel",
                0,
                "--speed",
                "max",
                "--out",
                folder,
                "--state",
                folder.resolve("state"))
            .redirectOutput(folder.resolve("said").toFile())
            .start();
    List<Usage> usage = new ArrayList<>();
    try {
      RunningPlaten.await("ready", () -> said().contains("Ready") || !printer.isAlive());
      int port = RunningPlaten.portIn(said());
      for (int job = 1; job <= ROUNDS * JOBS_A_ROUND; job++) {
        send(port, job);
        if (job % JOBS_A_ROUND == 0) {
          usage.add(measure(printer.pid(), job));
          System.out.println(usage.get(usage.size() - 1));
        }
      }
      printer.destroy();
      assertThat(printer.waitFor()).isZero();
    } finally {
      printer.destroyForcibly();
    }
    Usage first = usage.get(0);
    Usage last = usage.get(ROUNDS - 1);
    assertThat(last.liveHeap()).isLessThan(first.liveHeap() + HEAP_SLACK);
    assertThat(last.threads()).isLessThanOrEqualTo(first.threads() + SLACK);
    assertThat(last.descriptors()).isLessThanOrEqualTo(first.descriptors() + SLACK);
    assertThat(folder.resolve("job-%04d/job.txt".formatted(last.jobs())))
        .content()
        .contains("Job " + last.jobs());
  }

  /** Every few jobs there is a symbol, a stored logo, or a command that breaks off. */
  private static void send(int port, int job) throws IOException {
    byte[] symbol =
        Bytes.of(GS, "(k", counted(49, 80, 48, "QR" + job), GS, "(k", counted(49, 81, 48));
    byte[] logo = Bytes.of(FS, 'q', 1, 1, 0, 1, 0, Bytes.repeat(8, job));
    try (Socket host = RunningPlaten.connect(port)) {
      host.getOutputStream()
          .write(
              Bytes.of(
                  job % 25 == 0 ? logo : "",
                  "Job " + job + "\n",
                  job % 10 == 0 ? symbol : "",
                  Bytes.of(CUT, GS, 'r', 1),
                  job % 7 == 0 ? Bytes.of(GS, "(k", 9) : ""));
      host.shutdownOutput();
      assertThat(host.getInputStream().readAllBytes()).isNotEmpty();
    }
  }

  private Usage measure(long pid, int jobs) throws Exception {
    RunningPlaten.await("job " + jobs, () -> said().contains("job-%04d:".formatted(jobs)));
    // The histogram follows a full collection, and its last word is the total of live bytes.
    String histogram =
        Tools.run(Child.tool("jcmd"), Long.toString(pid), "GC.class_histogram").strip();
    Path process = Path.of("/proc/" + pid);
    return new Usage(
        jobs,
        Long.parseLong(histogram.substring(histogram.lastIndexOf(' ') + 1)),
        process.resolve("task").toFile().list().length,
        process.resolve("fd").toFile().list().length,
        Files.readString(process.resolve("status"))
            .replaceAll("(?s).*VmRSS:\\s*(\\d+ kB).*", "$1"));
  }

  private String said() {
    try {
      return Files.readString(folder.resolve("said"));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
