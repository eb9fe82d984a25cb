package platen.controller.robustness;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import platen.controller.cli.Main;
import platen.controller.testing.Terminal;

/** At full size, each job gets a process of its own with a 128 MB heap. CI takes the quick ones. */
class GreedyJobsTest {
  private static final Set<String> QUICK =
      Set.of(
          "4 GB picture",
          "endless raster",
          "255 huge logos",
          "endless waits",
          "letters in one place",
          "endless string");

  static List<GreedyJob> jobs() {
    return GreedyJob.all().stream()
        .filter(job -> Thorough.ON || QUICK.contains(job.name()))
        .toList();
  }

  @ParameterizedTest
  @MethodSource("jobs")
  void isPrintedOrRefusedInPlainWords(GreedyJob job, @TempDir Path out) throws Exception {
    Path file = Files.write(out.resolve("job.prn"), job.bytes());

    String said =
        platen(
            "print",
            "-b",
            job.board(),
            "-l",
            job.language(),
            "-f",
            "png,pdf,txt,pbm",
            "-o",
            out,
            file);

    assertThat(said)
        .contains(job.answer(), "no violations")
        .doesNotContain("Error", "Exception", "nternal error");
    assertThat(out.resolve("report.json")).exists();
  }

  private static String platen(Object... arguments) throws Exception {
    if (Thorough.ON) {
      return new String(
          Child.running(Main.class, arguments).start().getInputStream().readAllBytes());
    }
    Terminal run = Terminal.platen(arguments);
    return run.err() + run.out();
  }
}
