package platen.controller.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;

/** Runs the Debian tools that serve as independent judges. */
public final class Tools {
  private Tools() {}

  /** Skips the test if a program (a name or a whole path) is missing; in CI, fails it. */
  public static void require(String program) {
    boolean found =
        Arrays.stream(System.getenv("PATH").split(":"))
            .anyMatch(folder -> Files.isExecutable(Path.of(folder).resolve(program)));
    if ("true".equals(System.getenv("CI"))) {
      assertThat(found).as("%s is installed (see .ci/packages)", program).isTrue();
    }
    assumeTrue(found, program + " is not installed");
  }

  /** Runs a program that must succeed, and returns its output. */
  public static String run(String... command) throws IOException, InterruptedException {
    require(command[0]);
    ProcessBuilder builder = new ProcessBuilder(command);
    builder.environment().put("OMP_THREAD_LIMIT", "1");
    Process process = builder.redirectError(ProcessBuilder.Redirect.DISCARD).start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.waitFor()).as("exit status of %s", command[0]).isZero();
    return output;
  }
}
