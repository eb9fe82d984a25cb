package platen.controller.language.escp;

import static org.assertj.core.api.Assertions.assertThat;
import static platen.controller.language.escp.Level.ESCP2;
import static platen.controller.language.escp.Level.NINE_PIN;
import static platen.controller.language.escp.Level.TWENTY_FOUR_PIN;
import static platen.controller.testing.Bytes.ESC;
import static platen.hal.unit.Length.inches;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import platen.controller.line.Band;
import platen.controller.raster.Bitmap;
import platen.controller.state.StateStore;
import platen.controller.testing.Bench;
import platen.controller.testing.Bytes;

/** The dots and text that a job leaves, for tests to measure. */
final class Sheet {
  /** One dot at the print position, which shows a test where that is. */
  static final byte[] DOT = Bytes.of(ESC, '*', 0, 1, 0, 0x80);

  /** A place on a form. */
  record Spot(int form, long x, long y) {}

  final Bench bench;

  Sheet(Level level, Map<String, String> settings, Object... job) {
    String board = level == NINE_PIN ? "impact-9" : "impact-24";
    bench = new Bench(new EscpLanguage(level), board, settings, new StateStore());
    bench.send(job).endJob();
  }

  static Sheet of(Level level, Object... job) {
    Sheet sheet = new Sheet(level, Map.of(), job);
    assertThat(sheet.bench.context.log().unknownCommands()).isEmpty();
    return sheet;
  }

  static Sheet nine(Object... job) {
    return of(NINE_PIN, job);
  }

  static Sheet twentyFour(Object... job) {
    return of(TWENTY_FOUR_PIN, job);
  }

  static Sheet escp2(Object... job) {
    return of(ESCP2, job);
  }

  /** Returns every dot, in the order of the bands. */
  List<Spot> dots() {
    List<Spot> spots = new ArrayList<>();
    for (Bench.Placed placed : bench.bands) {
      Band band = placed.band();
      for (int y = 0; y < band.dots.height(); y++) {
        for (int x = band.dots.nextBlack(0, y); x >= 0; x = band.dots.nextBlack(x + 1, y)) {
          spots.add(
              new Spot(placed.form(), band.left + x * band.pitchX, band.top + y * band.pitchY));
        }
      }
    }
    return spots;
  }

  /** Returns where the last {@link #DOT} landed. */
  Spot dot() {
    List<Bench.Placed> probes =
        bench.bands.stream().filter(placed -> placed.band().pitchX == inches(1, 60)).toList();
    Bench.Placed last = probes.get(probes.size() - 1);
    Band band = last.band();
    return new Spot(last.form(), band.left + band.dots.lastBlack(0) * band.pitchX, band.top);
  }

  long top() {
    return dots().stream().mapToLong(Spot::y).min().orElseThrow();
  }

  long bottom() {
    return dots().stream().mapToLong(Spot::y).max().orElseThrow();
  }

  long left() {
    return dots().stream().mapToLong(Spot::x).min().orElseThrow();
  }

  long right() {
    return dots().stream().mapToLong(Spot::x).max().orElseThrow();
  }

  long height() {
    return bottom() - top();
  }

  long width() {
    return right() - left();
  }

  Band band(int index) {
    return bench.bands.get(index).band();
  }

  /** Returns the inked part of the first form on a grid, with {@code |} between rows. */
  String pattern(int across, int down) {
    Bitmap form = bench.form(0, inches(1, across), inches(1, down));
    return String.join(
        "|", form.toString().lines().map(row -> row.replaceAll("\\.+$", "")).toList());
  }

  String text() {
    return String.join("\n", bench.transcript);
  }

  String warnings() {
    return String.join("\n", bench.context.log().warnings());
  }
}
