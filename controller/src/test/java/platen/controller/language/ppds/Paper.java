package platen.controller.language.ppds;

import static org.assertj.core.api.Assertions.assertThat;
import static platen.hal.unit.Length.inches;

import java.util.Arrays;
import java.util.List;
import platen.controller.line.Band;
import platen.controller.testing.Bench;

/** What a job without unknown commands leaves on the bench. */
final class Paper {
  private static final long PROBE_PITCH = inches(1, 80);

  final Bench bench;

  Paper(Bench bench, Object... job) {
    this.bench = bench.send(job).endJob();
    assertThat(bench.context.log().unknownCommands()).isEmpty();
  }

  /** Returns how far right the last {@link Jobs#DOT} landed. */
  long x() {
    Band band = probe().band();
    return band.left + band.dots.lastBlack(0) * band.pitchX;
  }

  long y() {
    return probe().band().top;
  }

  int form() {
    return probe().form();
  }

  Band band() {
    return bench.bands.get(0).band();
  }

  /** Returns the inked part of the first form on a grid, with {@code |} between rows. */
  String pattern(int across, int down) {
    return bench.form(0, inches(1, across), inches(1, down)).toString().replaceAll("\\.*\n", "|");
  }

  /** Returns every band's place, grid and dots, for comparing two jobs. */
  List<String> ink() {
    return bench.bands.stream()
        .map(
            p ->
                List.of(
                        p.form(),
                        p.band().left,
                        p.band().top,
                        p.band().pitchX,
                        p.band().pitchY,
                        p.band().dots)
                    .toString())
        .toList();
  }

  /** Returns the distance from the highest dot to the lowest. */
  long height() {
    String rows = pattern(60, 720).replaceAll("^\\|+", "");
    return inches(rows.chars().filter(c -> c == '|').count() - 1, 720);
  }

  /** Returns how far right the rightmost dot lies. */
  long right() {
    return inches(
        Arrays.stream(pattern(720, 6).split("\\|", -1)).mapToInt(String::length).max().orElseThrow()
            - 1,
        720);
  }

  String text() {
    return String.join("\n", bench.transcript);
  }

  String warnings() {
    return String.join("\n", bench.context.log().warnings());
  }

  List<String> actions() {
    return bench.actions.stream().map(done -> done.action() + " " + done.amount()).toList();
  }

  private Bench.Placed probe() {
    List<Bench.Placed> probes =
        bench.bands.stream().filter(p -> p.band().pitchX == PROBE_PITCH).toList();
    return probes.get(probes.size() - 1);
  }
}
