package platen.controller.panel.simulated;

import java.util.Map;

/**
 * The simulator at one moment, for any thread. The components are fields of the JSON API: add to
 * them, but never rename one.
 *
 * @param faults the switch of each fault that this board can have, by name
 * @param paperMm how far the paper has moved since power-on
 * @param violations how many limits of the mechanism have been broken, counted once a job
 */
public record SimView(Map<String, Switch> faults, double paperMm, long pages, long violations) {
  /** Where a fault's switch stands. */
  public enum Switch {
    OFF,
    /** It waits for its cue. */
    ARMED,
    ON
  }
}
