package platen.sim.world;

import platen.hal.config.Spelling;

/**
 * A breach of a mechanism's limits.
 *
 * @param nanos when it first happened
 * @param message what happened that first time
 * @param count how often this kind happened in all
 */
public record Violation(Breach kind, long nanos, String message, long count) {
  /** Returns its kind and what happened. */
  public String describe() {
    return Spelling.nameOf(kind) + ": " + message;
  }
}
