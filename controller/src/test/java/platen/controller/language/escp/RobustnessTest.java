package platen.controller.language.escp;

import static org.assertj.core.api.Assertions.assertThat;
import static platen.controller.language.escp.Sheet.nine;
import static platen.controller.testing.Bytes.BS;
import static platen.controller.testing.Bytes.CR;
import static platen.controller.testing.Bytes.ESC;
import static platen.controller.testing.Bytes.FF;
import static platen.controller.testing.Bytes.LF;
import static platen.controller.testing.Bytes.counted;
import static platen.controller.testing.Bytes.repeat;
import static platen.controller.testing.Bytes.u16;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import platen.controller.language.table.Mnemonics;
import platen.controller.language.table.Syntax;
import platen.controller.testing.Bench;
import platen.controller.testing.Bytes;

class RobustnessTest {
  private static final byte[] RICH =
      Bytes.of(
          ESC,
          1,
          "@EJL\n",
          ESC,
          '@',
          ESC,
          "(R",
          counted(0, "REMOTE1"),
          "LD",
          u16(0),
          ESC,
          0,
          0,
          0,
          ESC,
          'D',
          4,
          9,
          0,
          ESC,
          '!',
          0x98,
          "Text\t",
          ESC,
          '*',
          39,
          u16(2),
          "abcdef",
          CR,
          LF,
          ESC,
          '&',
          0,
          "AA",
          0,
          1,
          0,
          1,
          2,
          3,
          ESC,
          "(B",
          counted(5, 2, 0, u16(40), 2, "A"),
          ESC,
          '.',
          1,
          10,
          10,
          2,
          u16(16),
          253,
          0xAA,
          ESC,
          '.',
          2,
          10,
          10,
          1,
          0,
          0,
          0x22,
          0,
          1,
          0x61,
          0xE3,
          FF);

  @ParameterizedTest
  @EnumSource(Level.class)
  void jobCutShortAnywhereLeavesThePrinterReady(Level level) {
    Bench bench = new Bench(new EscpLanguage(level), "impact-24");
    for (int length = 0; length <= RICH.length; length++) {
      bench.send(Arrays.copyOf(RICH, length)).endJob().send(ESC, '@', "next").endJob();
      assertThat(bench.transcript).last().isEqualTo("next");
      assertThat(bench.position()).isZero();
    }
  }

  @ParameterizedTest
  @EnumSource(Level.class)
  void randomBytesAndCommandsLeaveThePrinterReady(Level level) {
    Random random = new Random(level.name().hashCode());
    EscpLanguage language = new EscpLanguage(level);
    Bench bench = new Bench(language, "impact-24");
    List<Syntax> commands = language.commands(bench.context.profile());
    for (int job = 0; job < 150; job++) {
      for (int i = 0; i < 25; i++) {
        Syntax command = commands.get(random.nextInt(commands.size()));
        if (job % 5 > 0) {
          Arrays.stream(Mnemonics.parse(command.code())).forEach(bench::send);
        }
        byte[] parameters = new byte[random.nextInt(10)];
        for (int at = 0; at < parameters.length; at++) {
          parameters[at] = (byte) random.nextInt(random.nextBoolean() ? 256 : 3);
        }
        bench.send(command.code().startsWith("ESC (") ? counted(parameters) : parameters);
      }
      bench.endJob().send(ESC, '@', "next").endJob();
      assertThat(bench.transcript).last().isEqualTo("next");
      assertThat(bench.bands)
          .allMatch(placed -> placed.band().left >= 0 && placed.band().pitchX > 0);
      bench.bands.clear();
    }
  }

  @Test
  void endlessOverprintingIsPrintedInPieces() {
    Sheet sheet = nine(repeat(3000, "A", BS));
    assertThat(sheet.text()).isEqualTo("A");
    assertThat(sheet.bench.bands).hasSizeBetween(2, 10);
  }

  @ParameterizedTest
  @EnumSource(Level.class)
  void textAndPicturesAllocateNothingOnceWarm(Level level) {
    Bench bench = new Bench(new EscpLanguage(level), "impact-24");
    byte[] line =
        Bytes.of(
            "Plain ", ESC, '!', 0x9A, "styled", ESC, '!', 0, ESC, 'K', u16(2), 1, 2, ESC, '.', 1,
            10, 10, 1, u16(16), 255, 1, CR, LF);
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    print(bench, line, 2000);
    long before = threads.getCurrentThreadAllocatedBytes();
    print(bench, line, 2000);
    assertThat(threads.getCurrentThreadAllocatedBytes() - before).isLessThan(2000);
  }

  private static void print(Bench bench, byte[] line, int times) {
    for (int i = 0; i < times; i++) {
      for (byte b : line) {
        bench.interpreter.accept(b & 0xFF);
      }
      bench.context.lines().clear();
    }
  }
}
