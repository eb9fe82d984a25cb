package platen.controller.robustness;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static platen.controller.testing.Bytes.FS;
import static platen.controller.testing.Terminal.platen;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import platen.controller.cli.Main;
import platen.controller.testing.Bytes;
import platen.controller.testing.RunningPlaten;
import platen.controller.testing.Terminal;

/** A full disk, a folder that cannot be written and a damaged state file. */
class BadDiskTest {
  private static final Path FULL_DISK = Path.of("/dev/full");
  // Nobody can make a file here, not even root.
  private static final String UNWRITABLE = "/proc/self";
  private static final String NO_SPACE = "No space left on device";
  private static final String RECORD = "escpos-bit-images.state";
  private static final byte[] JOB = Bytes.of(FS, 'q', 1, 1, 0, 1, 0, new byte[8], "Hello\n");

  @TempDir private Path out;
  @TempDir private Path state;
  private Path job;

  @BeforeEach
  void writeTheJob() throws IOException {
    assumeTrue(Files.exists(FULL_DISK), "it takes Linux to stand in for a full disk");
    job = Files.write(out.resolve("job.prn"), JOB);
  }

  @ParameterizedTest
  @ValueSource(strings = {"page-001.png", "job.pdf", "job.txt"})
  void aFileThatFindsTheDiskFullIsNamedInTheReportToo(String name) throws IOException {
    Path partial = Files.createSymbolicLink(out.resolve("." + name + ".part"), FULL_DISK);

    Terminal run = print();

    assertThat(run.status()).isEqualTo(1);
    assertThat(run.err()).isEqualTo("platen: " + out.resolve(name) + ": " + NO_SPACE + "\n");
    assertThat(out.resolve("report.json")).content().contains(name + ": " + NO_SPACE);
    assertThat(out.resolve(name)).doesNotExist();
    assertThat(partial).doesNotExist();
  }

  @Test
  void stateThatFindsTheDiskFullFailsPrint() throws IOException {
    Files.createSymbolicLink(state.resolve(RECORD + ".new"), FULL_DISK);

    Terminal run = print();

    assertThat(run.status()).isEqualTo(1);
    assertThat(run.err()).contains(RECORD + " could not be written", NO_SPACE);
    assertThat(state).isEmptyDirectory();
  }

  @Test
  void stateThatFindsTheDiskFullDoesNotStopRun() throws IOException {
    Files.createSymbolicLink(state.resolve(RECORD + ".new"), FULL_DISK);
    try (RunningPlaten printer = run()) {
      printer.send(JOB);

      printer.awaitLine(NO_SPACE);
      assertThat(printer.job(1).resolve("job.txt")).hasContent("Hello");
      assertThat(printer.stop()).isEqualTo(1);
    }
  }

  @Test
  void aListingThatFindsTheDiskFullFails() throws Exception {
    Process decode =
        Child.running(Main.class, "decode", "-l", "escpos", job)
            .redirectErrorStream(false)
            .redirectOutput(new File(FULL_DISK.toString()))
            .start();

    assertThat(decode.errorReader().lines())
        .containsExactly("platen: standard output: " + NO_SPACE);
    assertThat(decode.waitFor()).isEqualTo(1);
  }

  @Test
  void anUnwritableFolderIsNamedAtOnce() {
    String folder = UNWRITABLE + "/out";
    for (Terminal run :
        new Terminal[] {
          platen("print", "-l", "escpos", "--out", folder, job),
          platen("print", "-l", "escpos", "--out", out, "--state", folder, job),
          platen("run", "--sim", "--tcp", 0, "--out", folder),
          platen("run", "--sim", "--tcp", 0, "--out", out, "--state", folder)
        }) {
      assertThat(run.status()).isEqualTo(1);
      assertThat(run.err()).startsWith("platen: " + folder + ": ").hasLineCount(1);
    }
  }

  @Test
  void aDamagedStateFileIsAWarningInRunAsInPrint() throws IOException {
    Files.writeString(state.resolve(RECORD), "damaged");
    Terminal print = print();
    assertThat(print.status()).isZero();
    assertThat(print.err()).contains("warning: ", RECORD + " is damaged");

    Files.writeString(state.resolve(RECORD), "damaged");
    try (RunningPlaten printer = run()) {
      assertThat(printer.said()).contains(RECORD + " is damaged");
      assertThat(printer.stop()).isZero();
    }
  }

  private Terminal print() {
    return platen("print", "-l", "escpos", "--out", out, "--state", state, job);
  }

  private RunningPlaten run() {
    return new RunningPlaten(out, "--tcp", 0, "--speed", "max", "-f", "txt", "--state", state);
  }
}
