package platen.controller.language.ansi;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import platen.controller.language.emulation.AnsiLanguage;
import platen.controller.testing.Bench;
import platen.controller.testing.Generated;

class WholeJobTest {

  private static Bench bench(String board) {
    return new Bench(new AnsiLanguage(), board);
  }

  @Test
  void theExampleFileMatchesItsSource() throws IOException {
    Generated.assertCurrent("examples/invoice-ansi.prn", ExampleInvoice.job());
  }

  @Test
  void clearingTheBuffersDropsWhatIsOpen() {
    for (String open : List.of("⟦12", "␛PAAA", "␛Pq~~", "⟦3tAB", "text")) {
      Bench bench = bench("forms-s828").send(Job.bytes(open));
      bench.interpreter.discard();
      bench.send(Job.bytes("⟦0tA")).endJob();
      assertThat(bench.transcript).containsExactly("A");
      assertThat(bench.bands).hasSize(1);
    }
  }
}
