package platen.controller.language.escpos;

import static org.assertj.core.api.Assertions.assertThat;
import static platen.controller.language.escpos.Rig.gs;
import static platen.controller.testing.Bytes.ESC;
import static platen.controller.testing.Bytes.FF;
import static platen.controller.testing.Bytes.FS;
import static platen.controller.testing.Bytes.GS;
import static platen.controller.testing.Bytes.LF;
import static platen.controller.testing.Bytes.u16;

import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import platen.controller.language.table.Mnemonics;
import platen.controller.language.table.Syntax;
import platen.controller.state.StateStore;
import platen.controller.testing.Bytes;

class RobustnessTest {
  private static final int[] LIKELY = {0, 0, 0, 1, 1, 1, 2, 2, 3, 8, 48, 48, 49, 49, 50, 65, 255};
  private static final byte[] RICH =
      Bytes.of(
          Bytes.of(ESC, '@', ESC, '&', 3, "AA", 1, 1, 2, 3, ESC, 'D', 4, 9, 0, FS, '&', 0xB2, 0xCD),
          Bytes.of(ESC, '*', 33, 1, 0, 1, 2, 3, LF, GS, "v0", 3, 1, 0, 2, 0, 9, 9),
          Bytes.of(gs('L', 48, 112, 48, 1, 1, 49, 8, 0, 1, 0, 7), gs('L', 48, 50)),
          Bytes.of(GS, 'k', 73, 4, "{B12", GS, 'k', 4, "AB", 0, GS, "C;1;2;3;4;5;"),
          Bytes.of(GS, ":A\n", GS, ':', GS, '^', 2, 0, 0, ESC, 'L', "page", FF),
          Bytes.of(FS, 'q', 1, 1, 0, 1, 0, new byte[8], gs('C', 0, 5, 0), 6, GS, 'V', 65, 0));

  @ParameterizedTest
  @ValueSource(strings = {"thermal-80", "kiosk-ppu700"})
  void aJobCutAnywhereLeavesThePrinterReadyForTheNext(String board) {
    Rig rig = new Rig(board, Map.of(), new StateStore());
    for (int length = 0; length <= RICH.length; length++) {
      rig.send(Arrays.copyOf(RICH, length)).bench.endJob();
      assertThat(rig.send(ESC, '@', "next", length / 100 + '0', LF).lines())
          .endsWith("next" + length / 100);
      rig.lines().clear();
      rig.bench.bands.clear();
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"thermal-80", "thermal-58", "kiosk-ppu700"})
  void randomCommandsAndBytesLeaveItWorking(String board) {
    Rig rig = new Rig(board, Map.of(), new StateStore());
    List<Syntax> commands = new EscPos().commands(rig.bench.context.profile());
    Random random = new Random(board.hashCode());
    for (int job = 0; job < 150; job++) {
      rig.send(gs('E', 1, "IN"));
      for (int i = 0; i < 40; i++) {
        byte[] noise = new byte[random.nextInt(job % 8 == 0 ? 40 : 2)];
        random.nextBytes(noise);
        sendWhileReady(
            rig, Bytes.of(example(commands.get(random.nextInt(commands.size())), random), noise));
      }
      rig.bench.endJob();
      rig.bench.interpreter.discard();
      rig.bench.bands.clear();
      rig.lines().clear();
      rig.send(ESC, '=', 1, ESC, '@', ESC, 'a', 0, ESC, 'R', 0, GS, '!', 0, GS, 'W', 0, 1);
      rig.send(GS, 'L', 0, 0, ESC, ' ', 0, "ok\n");
      assertThat(rig.lines()).singleElement().asString().endsWith("ok");
    }
  }

  private static void sendWhileReady(Rig rig, byte[] bytes) {
    for (int i = 0; i < bytes.length && !rig.bench.interpreter.busy(); i++) {
      rig.send(bytes[i]);
    }
  }

  /** Returns the command with its fixed numbers right and the other parameters mostly small. */
  private static byte[] example(Syntax syntax, Random random) {
    List<String> words = List.of(syntax.parameters().split(" ", -1));
    int lengthBytes = words.get(0).equals("pL") ? 2 : words.get(0).equals("p1") ? 4 : 0;
    ByteArrayOutputStream body = new ByteArrayOutputStream();
    for (String word : words.subList(lengthBytes, words.size())) {
      if (word.matches("\\d.*")) {
        String[] numbers = word.split("\\|", -1);
        body.write(Integer.parseInt(numbers[random.nextInt(numbers.length)]));
      } else if (word.endsWith("H")) {
        body.write(random.nextInt(20) == 0 ? random.nextInt(256) : 0);
      } else {
        int count = word.contains("...") ? random.nextInt(40) : word.isEmpty() ? 0 : 1;
        random.ints(count, 0, LIKELY.length).forEach(index -> body.write(LIKELY[index]));
      }
    }
    return Bytes.of(
        Arrays.stream(Mnemonics.parse(syntax.code())).boxed().toArray(),
        Arrays.copyOf(u16(body.size()), lengthBytes),
        body.toByteArray());
  }
}
