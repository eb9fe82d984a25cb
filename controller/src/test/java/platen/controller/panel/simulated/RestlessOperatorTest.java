package platen.controller.panel.simulated;

import static org.assertj.core.api.Assertions.assertThat;
import static platen.controller.testing.Receipts.CUT;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import platen.controller.firmware.Boards;
import platen.controller.panel.console.Key;
import platen.controller.panel.console.Refusal;
import platen.controller.panel.console.StatusView;
import platen.controller.testing.Bytes;
import platen.hal.board.Board;
import platen.hal.unit.Time;

/** No order of jobs, keys and faults harms the mechanism, or leaves the printer stuck. */
class RestlessOperatorTest {
  // -Doperator.seeds=200 looks further.
  private static final int SEEDS = Integer.getInteger("operator.seeds", 2);
  private static final int DEEDS = 25;
  private static final long LONGEST_PAUSE = 400 * Time.MILLISECOND;
  private static final List<String> FAULTS =
      List.of(
          "paper-out", "cover-open", "cutter-jam", "presenter-jam", "carriage-jam", "supply-low");

  @ParameterizedTest
  @CsvSource({
    "thermal-58, escpos, paper.form_length, 2 in",
    "thermal-80, escpos, paper.form_length, 2 in",
    "thermal-80, escp9, paper.form_length, 2 in",
    "kiosk-ppu700, escpos, paper.form_length, 2 in",
    "impact-9, escpos, paper.form_length, 2 in",
    "impact-9, escp9, paper.cut_sheets, true",
    "impact-24, escp2, paper.form_length, 2 in",
    "forms-4247, ppds, paper.form_length, 2 in"
  })
  void afterwardsTheNextJobPrints(String name, String language, String key, String value) {
    Board board = Boards.load(name, Map.of("language.default", language, key, value));
    byte[] end = language.equals("escpos") ? CUT : Bytes.of(Bytes.FF);
    for (int seed = 0; seed < SEEDS; seed++) {
      ScriptedPrinter printer = new ScriptedPrinter(board);
      SplittableRandom random = new SplittableRandom(seed);
      List<String> deeds = new ArrayList<>();
      for (int i = 0; i < DEEDS; i++) {
        try {
          deeds.add(doSomething(printer, random, Bytes.of(Bytes.repeat(4, "A line\r\n"), end)));
        } catch (Refusal refusal) {
          deeds.add("refused");
        }
        printer.runFor(random.nextLong(LONGEST_PAUSE));
      }
      putRight(printer);

      printer.send(Bytes.of("Last\r\n", end));
      printer.hangUp();
      printer.settle();

      String story = "seed " + seed + ": " + deeds;
      List<TranscribedSheet> sheets = printer.sheets();
      assertThat(printer.violations()).as(story).isEmpty();
      assertThat(printer.console().status().state()).as(story).isEqualTo(StatusView.State.READY);
      assertThat(sheets.get(sheets.size() - 1).text().strip()).as(story).isEqualTo("Last");
    }
  }

  private static String doSomething(ScriptedPrinter printer, SplittableRandom random, byte[] job) {
    String fault = FAULTS.get(random.nextInt(FAULTS.size()));
    // The keys from the self-test on only queue or divert jobs.
    Key key = Key.values()[random.nextInt(Key.SELF_TEST.ordinal())];
    switch (random.nextInt(6)) {
      case 0 -> {
        printer.inject(fault, new Cue(null, null, random.nextDouble()));
        return fault;
      }
      case 1, 2 -> {
        printer.send(job);
        printer.hangUp();
        return "job";
      }
      default -> {
        printer.press(key);
        return key.name();
      }
    }
  }

  private static void putRight(ScriptedPrinter printer) {
    printer.runFor(2 * Time.SECOND);
    printer.press(Key.ONLINE);
    printer.press(Key.RECOVER);
    printer.settle();
  }
}
