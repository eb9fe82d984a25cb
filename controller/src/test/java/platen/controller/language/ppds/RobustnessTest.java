package platen.controller.language.ppds;

import static org.assertj.core.api.Assertions.assertThat;
import static platen.controller.language.ppds.Jobs.C4247;
import static platen.controller.language.ppds.Jobs.NATIVE;
import static platen.controller.language.ppds.Jobs.S828;
import static platen.controller.language.ppds.Jobs.ppds;
import static platen.controller.testing.Bytes.CR;
import static platen.controller.testing.Bytes.DC2;
import static platen.controller.testing.Bytes.EM;
import static platen.controller.testing.Bytes.ESC;
import static platen.controller.testing.Bytes.FF;
import static platen.controller.testing.Bytes.GS;
import static platen.controller.testing.Bytes.HT;
import static platen.controller.testing.Bytes.LF;
import static platen.controller.testing.Bytes.NUL;
import static platen.controller.testing.Bytes.SI;
import static platen.controller.testing.Bytes.counted;
import static platen.controller.testing.Bytes.u16;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import platen.controller.firmware.Languages;
import platen.controller.language.table.Mnemonics;
import platen.controller.language.table.Syntax;
import platen.controller.state.StateStore;
import platen.controller.testing.Bench;
import platen.controller.testing.Bytes;

class RobustnessTest {
  private static final byte[] RICH =
      Bytes.of(
          ESC,
          "[K",
          counted(0, 0xB6, 1),
          ESC,
          'D',
          4,
          9,
          0,
          "Text\t",
          ESC,
          'K',
          u16(2),
          "ab",
          ESC,
          '\\',
          u16(2),
          1,
          2,
          CR,
          LF,
          ESC,
          '=',
          counted(20, 'A', new byte[13]),
          NATIVE,
          '!',
          1,
          20,
          1,
          EM,
          NATIVE,
          '(',
          GS,
          9,
          "*A*",
          EM,
          NATIVE,
          'Y',
          1,
          ESC,
          '&',
          0,
          "AA",
          new byte[12],
          NATIVE,
          'R',
          2,
          "up",
          EM,
          ESC,
          "[u",
          1,
          "A",
          FF);

  @ParameterizedTest
  @ValueSource(strings = {C4247, S828})
  void jobCutShortAnywhereLeavesThePrinterReady(String board) {
    Bench bench = new Bench(new PpdsLanguage(), board);
    for (int length = 0; length <= RICH.length; length++) {
      bench
          .send(Arrays.copyOf(RICH, length))
          .endJob()
          .send(NATIVE, 'Y', 5, NATIVE, '@', "next")
          .endJob();
      assertThat(bench.transcript).last().isEqualTo("next");
      assertThat(bench.position()).isZero();
    }
  }

  @ParameterizedTest
  @CsvSource({"ppds, forms-4247", "ppds, forms-s828", "escp9, forms-4247", "escp9, forms-s828"})
  void randomBytesAndCommandsLeaveThePrinterReady(String language, String board) {
    Random random = new Random((language + board).hashCode());
    Bench bench = Jobs.bench(language, board, Map.of(), new StateStore());
    List<Syntax> commands =
        Languages.named(language).orElseThrow().commands(bench.context.profile());
    for (int job = 0; job < 150; job++) {
      for (int i = 0; i < 25; i++) {
        Syntax command = commands.get(random.nextInt(commands.size()));
        if (job % 5 > 0) {
          Arrays.stream(Mnemonics.parse(command.code())).forEach(bench::send);
        }
        Object[] values =
            random.ints(random.nextInt(8), 0, random.nextBoolean() ? 256 : 6).boxed().toArray();
        String shape = command.parameters();
        bench.send(
            shape.startsWith("nL nH ")
                ? counted(values)
                : Bytes.of(values, shape.endsWith("EM") ? EM : NUL));
      }
      bench.endJob().send(NATIVE, 'Y', 0, NATIVE, '@', "next").endJob();
      assertThat(bench.transcript).last().isEqualTo("next");
      bench.bands.clear();
    }
  }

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
