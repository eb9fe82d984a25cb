package platen.controller.panel.simulated;

import org.jspecify.annotations.Nullable;
import platen.controller.panel.console.Refusal;

/**
 * When a fault is to begin and end. With nothing set, it begins now and stays. The components are
 * fields of the JSON API.
 *
 * @param afterMm how much more paper passes the head first
 * @param afterSeconds how far into the next job it begins, in simulated time
 * @param forSeconds how long until an operator mends it
 */
public record Cue(
    @Nullable Double afterMm, @Nullable Double afterSeconds, @Nullable Double forSeconds) {
  /** At once, and until it is mended. */
  public static final Cue NOW = new Cue(null, null, null);

  private static final int LARGEST = 1_000_000;

  /** Refuses what makes no sense. */
  public Cue {
    requireInRange(afterMm);
    requireInRange(afterSeconds);
    requireInRange(forSeconds);
    if (afterMm != null && afterSeconds != null) {
      throw new Refusal(Refusal.Reason.BAD_REQUEST, "Give after_mm or after_seconds, not both.");
    }
  }

  private static void requireInRange(@Nullable Double value) {
    if (value != null && (value.isNaN() || value < 0 || value > LARGEST)) {
      throw new Refusal(
          Refusal.Reason.BAD_REQUEST, "%s is not between 0 and %d.".formatted(value, LARGEST));
    }
  }
}
