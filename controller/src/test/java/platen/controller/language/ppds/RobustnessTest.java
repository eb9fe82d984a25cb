package platen.controller.language.ppds;

import static org.assertj.core.api.Assertions.assertThat;
import static platen.controller.language.ppds.Jobs.NATIVE;
import static platen.controller.language.ppds.Jobs.S828;
import static platen.controller.language.ppds.Jobs.ppds;
import static platen.controller.testing.Bytes.CR;
import static platen.controller.testing.Bytes.DC2;
import static platen.controller.testing.Bytes.EM;
import static platen.controller.testing.Bytes.ESC;
import static platen.controller.testing.Bytes.GS;
import static platen.controller.testing.Bytes.HT;
import static platen.controller.testing.Bytes.LF;
import static platen.controller.testing.Bytes.SI;
import static platen.controller.testing.Bytes.u16;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import platen.controller.state.StateStore;
import platen.controller.testing.Bench;
import platen.controller.testing.Bytes;

class RobustnessTest {

  @Test
  void theLargestSymbolsAndStringsStayWithinTheirLimits() {
    byte[] huge =
        Bytes.of(
            NATIVE,
            '!',
            30,
            20,
            1,
            0,
            2,
            0,
            1,
            18,
            18,
            72,
            72,
            72,
            EM,
            NATIVE,
            '(',
            GS,
            0,
            "A".repeat(250),
            EM);
    assertThat(ppds(S828, huge).warnings()).contains("longer than 14 inches");
    assertThat(ppds(S828, NATIVE, 'J', 4, 4, NATIVE, 'R', 2, "W".repeat(254), EM).bench.forms)
        .hasSize(2);
  }

  @ParameterizedTest
  @CsvSource({"ppds, forms-4247", "escp9, forms-s828"})
  void textAndPicturesAllocateNothingOnceWarm(String language, String board) {
    Bench bench = Jobs.bench(language, board, Map.of(), new StateStore());
    byte[] line =
        Bytes.of(
            "Plain", HT, ESC, 'E', SI, "styled", DC2, ESC, 'F', ESC, 'K', u16(2), 1, 2, ESC, 'J', 1,
            CR, LF);
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    long before = 0;
    for (int i = 0; i < 4000; i++) {
      before = i == 2000 ? threads.getCurrentThreadAllocatedBytes() : before;
      for (byte b : line) {
        bench.interpreter.accept(b & 0xFF);
      }
      bench.context.lines().clear();
    }
    assertThat(threads.getCurrentThreadAllocatedBytes() - before).isLessThan(2000);
  }
}
