package platen.controller.language.ansi;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import platen.controller.job.JobLog;
import platen.controller.language.emulation.AnsiLanguage;
import platen.controller.line.Band;
import platen.controller.state.StateStore;
import platen.controller.testing.Bench;
import platen.controller.testing.Bytes;
import platen.hal.unit.Length;

/** What a job leaves. In its text, {@code ␛} is ESC, {@code ⟦} is ESC [ and {@code •} a probe. */
final class Job {
  /** One column of graphics, which shows a test where the print position is. */
  private static final String PROBE = "␛PA␛\\";

  /** A place on a form, in decipoints. */
  record Spot(int form, long x, long y) {}

  final Bench bench;

  Job(String board, Map<String, String> settings, String text) {
    bench = new Bench(new AnsiLanguage(), board, settings, new StateStore());
    bench.send(bytes(text)).endJob();
  }

  static byte[] bytes(String text) {
    return Bytes.of(text.replace("•", PROBE).replace("⟦", "␛[").replace("␛", "\033"));
  }

  /** Runs a job that must have nothing to report. */
  static Job clean(String text) {
    Job job = of(text);
    assertThat(job.warnings()).isEmpty();
    assertThat(job.unknown()).isEmpty();
    return job;
  }

  static Job of(String text) {
    return new Job("forms-s828", Map.of(), text);
  }

  static Job with(String key, String value, String text) {
    return new Job("forms-s828", Map.of(key, value), text);
  }

  static Spot at(long x, long y) {
    return new Spot(0, x, y);
  }

  /** Returns where the probes landed. */
  List<Spot> probes() {
    List<Spot> spots = new ArrayList<>();
    for (Bench.Placed placed : bench.bands) {
      if (placed.band().pitchX == Length.inches(1, 72)) {
        addRow(spots, placed, 0);
      }
    }
    return spots;
  }

  Spot probe() {
    assertThat(probes()).hasSize(1);
    return probes().get(0);
  }

  List<Spot> dots() {
    List<Spot> spots = new ArrayList<>();
    for (Bench.Placed placed : bench.bands) {
      for (int y = 0; y < placed.band().dots.height(); y++) {
        addRow(spots, placed, y);
      }
    }
    return spots;
  }

  long left() {
    return dots().stream().mapToLong(Spot::x).min().orElseThrow();
  }

  long top() {
    return dots().stream().mapToLong(Spot::y).min().orElseThrow();
  }

  long width() {
    return dots().stream().mapToLong(Spot::x).max().orElseThrow() - left();
  }

  long height() {
    return dots().stream().mapToLong(Spot::y).max().orElseThrow() - top();
  }

  Band band(int index) {
    return bench.bands.get(index).band();
  }

  /** Returns a band's dots, with {@code |} between rows and no blank rows at the end. */
  String pattern(int index) {
    return String.join("|", band(index).dots.toString().lines().toList())
        .replaceAll("(\\|\\.+)+$", "");
  }

  String text() {
    return String.join("\n", bench.transcript);
  }

  String warnings() {
    return String.join("\n", bench.context.log().warnings());
  }

  List<String> unknown() {
    return bench.context.log().unknownCommands().stream().map(JobLog.Unknown::bytes).toList();
  }

  private static void addRow(List<Spot> spots, Bench.Placed placed, int y) {
    Band band = placed.band();
    long unit = Length.inches(1, 720);
    for (int x = band.dots.nextBlack(0, y); x >= 0; x = band.dots.nextBlack(x + 1, y)) {
      spots.add(
          new Spot(
              placed.form(),
              (band.left + x * band.pitchX) / unit,
              (band.top + y * band.pitchY) / unit));
    }
  }
}
