package platen.sim.world;

/** Something that may stop the firmware at any access to a pin or a bus. */
@FunctionalInterface
public interface Holdup {
  /** Called before and after each access. It holds the firmware up by advancing the clock. */
  void maybeStrike(VirtualClock clock);
}
