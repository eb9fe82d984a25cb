package platen.controller.cli.timing;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import platen.hal.unit.Time;

/**
 * All that one {@code platen timing} found.
 *
 * @param job the job's name
 * @param settings the board values that were replaced, as {@code key=value}
 * @param run with the stalls, if any were asked for
 * @param waveformStart counts from the start of the job, as {@code waveformEnd} does
 * @param outcomes one for each value of the sweep
 */
public record Study(
    String job,
    List<String> settings,
    Measurement run,
    long waveformStart,
    long waveformEnd,
    @Nullable Stalled stalled,
    @Nullable Sweep sweep,
    List<Sweep.Outcome> outcomes) {

  /**
   * How the run with stalls compares with one without.
   *
   * @param sheetsUnlike how many sheets differ in any dot
   */
  public record Stalled(long upTo, long meanGap, long seed, double calmSeconds, int sheetsUnlike) {}

  /** Returns whether the job was finished unharmed, and any stalls left the paper as it was. */
  public boolean succeeded() {
    return run.result().succeeded() && (stalled == null || stalled.sheetsUnlike == 0);
  }

  /** Says which part of the job the waveform holds. */
  public String aboutWaveform() {
    if (waveformStart == 0 && waveformEnd >= run.result().nanos()) {
      return "waveform.vcd holds the whole job.";
    }
    return waveformEnd == waveformStart
        ? "waveform.vcd is empty, since nothing of the job lies in its --window."
        : String.format(
            Locale.ROOT,
            "waveform.vcd is cut to the time from %.3f s to %.3f s; --window chooses another part.",
            Time.toSeconds(waveformStart),
            Time.toSeconds(waveformEnd));
  }
}
