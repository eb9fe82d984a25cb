package platen.hal.timeline;

/** What every event has to wait for: power, and a closed cover. */
@FunctionalInterface
public interface Gate {
  /** Asks to pass, and returns the earliest time at which an event may. */
  long opensAt(long now);
}
