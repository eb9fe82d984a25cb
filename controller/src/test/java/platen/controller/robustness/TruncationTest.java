package platen.controller.robustness;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import platen.controller.language.table.Syntax;
import platen.controller.testing.Bench;

/** Every place at which a job can break off. {@link AnyStreamTest} takes some on to the paper. */
class TruncationTest {
  static List<Setup> setups() {
    return Setup.ALL.stream().filter(Setup::atHome).toList();
  }

  @ParameterizedTest
  @MethodSource("setups")
  void afterEveryTruncationOfARichJobTheNextOnePrints(Setup setup) {
    byte[] rich = RichJobs.in(setup);
    Bench bench = setup.bench();
    for (int length = 0; length <= rich.length; length++) {
      bench.send(Arrays.copyOf(rich, length)).endJob();
      bench.bands.clear();
      bench.transcript.clear();

      bench.send(RichJobs.afresh(setup, "1234")).endJob();

      assertThat(String.join("", bench.transcript)).as("after %d bytes", length).endsWith("1234");
    }
  }

  @ParameterizedTest
  @MethodSource("setups")
  void aCommandThatLacksItsLastByteIsNamed(Setup setup) {
    RandomJobs jobs = new RandomJobs(setup, new Random(6));
    for (Syntax command : setup.commands()) {
      if (hasFixedEnd(command)) {
        byte[] whole = jobs.example(command);
        Bench bench = setup.bench().send(Arrays.copyOf(whole, whole.length - 1)).endJob();

        assertThat(bench.context.log().warnings())
            .as("%s", command)
            .anyMatch(
                warning -> warning.contains("offset 0: the job ended inside " + command.code()));
      }
    }
  }

  /** Leaves out the commands of inner modes, and those that their data may end early. */
  private static boolean hasFixedEnd(Syntax command) {
    String parameters = command.parameters();
    boolean counted = parameters.startsWith("pL pH") || parameters.startsWith("nL nH ");
    return command.code().startsWith("D6")
        || (!command.code().matches("0x.*|XO.*|2BD3.*|WG.*")
            && !parameters.isEmpty()
            && (counted || !parameters.matches(".*(\\.\\.\\.|\\[|;|NUL$).*")));
  }
}
