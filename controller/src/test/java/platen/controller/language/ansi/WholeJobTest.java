package platen.controller.language.ansi;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import platen.controller.language.ppds.AnsiLanguage;
import platen.controller.language.table.Mnemonics;
import platen.controller.language.table.Syntax;
import platen.controller.testing.Bench;
import platen.controller.testing.Generated;

class WholeJobTest {
  private static final byte[] RICH =
      Job.bytes(
          "␛c⟦2880;120;120r⟦72;4000s⟦1;14mText⟦0m\t␛]8;id␛\\\005␛]!A@D@@@␛\\⟦0;3!p⟦200;200 B⟦2tBig"
              + "⟦4;2}⟦3tAB,C⟦0t\r\n␛P0;1;6q\"1;1#1;2;80;0;0!9~$-~␛\\⟦10q␛PABCD⟦3b␛\\\2331m"
              + "␛_skipped␛\\\023off\021⟦100;5000fend\f");

  private static Bench bench(String board) {
    return new Bench(new AnsiLanguage(), board);
  }

  @Test
  void theExampleFileMatchesItsSource() throws IOException {
    Generated.assertCurrent("examples/invoice-ansi.prn", ExampleInvoice.job());
  }

  @Test
  void afterEveryTruncationTheNextJobPrintsItsText() {
    Bench bench = bench("forms-s828");
    for (int length = 0; length <= RICH.length; length++) {
      bench.send(Arrays.copyOf(RICH, length)).endJob();
      bench.transcript.clear();
      bench.bands.clear();
      assertThat(bench.send(Job.bytes("␛cnext")).endJob().transcript).containsExactly("next");
    }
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

  @ParameterizedTest
  @ValueSource(strings = {"forms-s828", "forms-4247", "thermal-58"})
  void randomBytesAndCommandsLeaveThePrinterUsable(String board) {
    Random random = new Random(364);
    List<Syntax> commands = new AnsiLanguage().commands(bench(board).context.profile());
    Bench bench = bench(board);
    for (int i = 0; i < 6000; i++) {
      Syntax command = commands.get(random.nextInt(commands.size()));
      if (command.code().equals("ESC [") && !command.parameters().endsWith("~")) {
        bench.send(Job.bytes("⟦" + withRandomNumbers(command.parameters(), random)));
      } else if (!command.code().matches("DC3|DC4 DC4 ESC Y|ESC \\[")) {
        Arrays.stream(Mnemonics.parse(command.code())).forEach(bench::send);
      }
      random.ints(random.nextInt(4), 0x15, 0x100).forEach(bench::send);
      bench.bands.clear();
    }
    bench.endJob().transcript.clear();
    assertThat(bench.send(Job.bytes("␛cnext")).endJob().transcript).containsExactly("next");
  }

  private static String withRandomNumbers(String spelling, Random random) {
    int limit = List.of(5, 25, 400, spelling.endsWith("B") ? 900 : 40_000).get(random.nextInt(4));
    String numbers =
        random
            .ints(random.nextInt(12), 0, limit)
            .mapToObj(Integer::toString)
            .collect(Collectors.joining(";"));
    return spelling.replaceFirst("\\(.*\\)", numbers).replace(" ", "").replace("SP", " ");
  }
}
