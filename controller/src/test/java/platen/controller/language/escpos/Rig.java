package platen.controller.language.escpos;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static platen.controller.testing.Bytes.FS;
import static platen.controller.testing.Bytes.GS;
import static platen.controller.testing.Bytes.counted;

import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import platen.controller.job.JobLog;
import platen.controller.language.escpos.memory.Model;
import platen.controller.line.Action;
import platen.controller.line.Colour;
import platen.controller.raster.Bitmap;
import platen.controller.state.StateStore;
import platen.controller.status.Condition;
import platen.controller.status.Fault;
import platen.controller.status.Policy;
import platen.controller.testing.Bench;
import platen.controller.testing.Bytes;

/** An ESC/POS interpreter on a bench, with its paper measured in dots. */
final class Rig {
  /** The smallest rectangle round some ink. */
  record Box(int left, int top, int width, int height) {}

  private static final HexFormat HEX = HexFormat.ofDelimiter(" ").withUpperCase();

  final Bench bench;

  Rig(String board, Map<String, String> overrides, StateStore store) {
    bench = new Bench(new EscPos(), board, overrides, store);
  }

  static Rig till() {
    return till(Map.of());
  }

  static Rig till(Map<String, String> overrides) {
    return new Rig("thermal-80", overrides, new StateStore());
  }

  /** Returns a PPU-700 with these memory switches on, past all that it does at power-on. */
  static Rig kiosk(String... switchesOn) {
    return kiosk(new StateStore(), switchesOn);
  }

  static Rig kiosk(StateStore store, String... switchesOn) {
    String on =
        Stream.concat(Stream.of("4-3"), Stream.of(switchesOn))
            .collect(Collectors.joining("\", \"", "[\"", "\"]"));
    return new Rig("kiosk-ppu700", Map.of("escpos.switches_on", on), store).forget();
  }

  /** Returns a function of GS (, with its length filled in. */
  static byte[] gs(char letter, Object... body) {
    return Bytes.of(GS, '(', letter, counted(body));
  }

  static byte[] fs(char letter, Object... body) {
    return Bytes.of(FS, '(', letter, counted(body));
  }

  /** Returns setup functions between the commands that enter and leave setup mode. */
  static byte[] setUp(Object... functions) {
    return Bytes.of(gs('E', 1, "IN"), functions, gs('E', 2, "OUT"));
  }

  /** Returns a black cell of the present font, whose place is easy to find. */
  static byte[] block() {
    return Bytes.of(GS, 'B', 1, ' ', GS, 'B', 0);
  }

  static Box boxOf(Bitmap dots) {
    int[] rows = IntStream.range(0, dots.height()).filter(y -> !dots.isBlankRow(y)).toArray();
    if (rows.length == 0) {
      return new Box(0, 0, 0, 0);
    }
    int left = Arrays.stream(rows).map(y -> dots.nextBlack(0, y)).min().orElseThrow();
    int right = Arrays.stream(rows).map(dots::lastBlack).max().orElseThrow();
    return new Box(left, rows[0], right - left + 1, rows[rows.length - 1] - rows[0] + 1);
  }

  static Bitmap scaled(Bitmap dots, int wide, int tall) {
    Bitmap larger = new Bitmap(dots.width() * wide, dots.height() * tall);
    larger.drawScaled(dots, 0, 0, wide, tall);
    return larger;
  }

  static Bitmap turned(Bitmap dots, int quartersClockwise) {
    Bitmap turned = new Bitmap();
    turned.turnFrom(dots, quartersClockwise);
    return turned;
  }

  Rig send(Object... parts) {
    bench.send(parts);
    return this;
  }

  /** Forgets the actions and replies so far. */
  Rig forget() {
    bench.actions.clear();
    bench.takeReplies();
    return this;
  }

  Rig raise(Fault fault) {
    bench.context.status().set(fault, true);
    return changed();
  }

  Rig set(Condition condition, boolean holds) {
    bench.context.status().set(condition, holds);
    return changed();
  }

  Rig pressFeed() {
    return set(Condition.FEED_PRESSED, true).set(Condition.FEED_PRESSED, false);
  }

  Bitmap paper() {
    return bench.form(0, Model.DOT, Model.DOT);
  }

  Box ink() {
    return boxOf(paper());
  }

  /** Asserts that a picture stands on the paper with its top left corner here. */
  Rig shows(Bitmap expected, int left, int top) {
    Bitmap part = new Bitmap(expected.width(), expected.height());
    part.draw(paper(), -left, -top);
    assertThat(part).hasToString(expected.toString());
    return this;
  }

  int fed() {
    return (int) (bench.position() / Model.DOT);
  }

  List<String> lines() {
    return bench.transcript;
  }

  Policy policy() {
    return bench.context.policy();
  }

  List<String> warnings() {
    return bench.context.log().warnings();
  }

  List<String> unknown() {
    return bench.context.log().unknownCommands().stream().map(JobLog.Unknown::command).toList();
  }

  List<Action> actions() {
    return bench.actions.stream().map(Bench.Done::action).toList();
  }

  List<Long> amounts(Action action) {
    return bench.actions.stream()
        .filter(done -> done.action() == action)
        .map(Bench.Done::amount)
        .toList();
  }

  List<Colour> colours() {
    return bench.bands.stream().map(placed -> placed.band().colour).toList();
  }

  /** Returns the replies since the last call, in hexadecimal. */
  String hex() {
    return HEX.formatHex(bench.takeReplies());
  }

  /** Returns the replies since the last call as text, with | for 1F and a full stop for NUL. */
  String said() {
    return new String(bench.takeReplies(), ISO_8859_1).replace('\u001F', '|').replace('\0', '.');
  }

  private Rig changed() {
    bench.interpreter.statusChanged();
    bench.settle();
    return this;
  }
}
