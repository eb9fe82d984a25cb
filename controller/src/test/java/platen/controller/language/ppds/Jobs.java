package platen.controller.language.ppds;

import static platen.controller.testing.Bytes.DC4;
import static platen.controller.testing.Bytes.ESC;

import java.util.Map;
import platen.controller.firmware.Languages;
import platen.controller.state.StateStore;
import platen.controller.testing.Bench;
import platen.controller.testing.Bytes;

/** Runs jobs on the bench. */
final class Jobs {
  static final String C4247 = "forms-4247";
  static final String S828 = "forms-s828";
  static final byte[] NATIVE = Bytes.of(DC4, DC4, ESC);

  /** One dot at the print position, which shows a test where that is. */
  static final byte[] DOT = Bytes.of(ESC, '*', 4, 1, 0, 0x80);

  private Jobs() {}

  static Paper ppds(String board, Object... job) {
    return new Paper(bench("ppds", board, Map.of(), new StateStore()), job);
  }

  static Paper fx(String board, Object... job) {
    return new Paper(bench("escp9", board, Map.of(), new StateStore()), job);
  }

  /** Runs PPDS with one board key changed. */
  static Paper with(String key, String value, String board, Object... job) {
    return new Paper(bench("ppds", board, Map.of(key, value), new StateStore()), job);
  }

  /** Runs PPDS from power-on, with what earlier jobs have stored. */
  static Paper stored(StateStore store, String board, Object... job) {
    return new Paper(bench("ppds", board, Map.of(), store), job);
  }

  static Bench bench(String language, String board, Map<String, String> keys, StateStore store) {
    return new Bench(Languages.named(language).orElseThrow(), board, keys, store);
  }
}
