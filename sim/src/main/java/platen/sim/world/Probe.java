package platen.sim.world;

import platen.hal.io.SpiAddress;

/** An instrument on the simulator. It hears of what happens, and must change none of it. */
public interface Probe {
  /** A line has been driven to a new level, or has been read. */
  default void level(int gpio, boolean high) {}

  /** The first bit of a message is going out now. Copy what is to be kept. */
  default void message(SpiAddress address, byte[] sent, byte[] answer, int length, int hertz) {}

  /** A motor on GPIO lines has taken a step, which may lie a moment back. */
  default void step(String motor, long time) {}

  /** Thermal paper has moved to a place. The step that moved it is told next. */
  default void paperAt(long place) {}

  /** A thermal head's strobe, with the current that the head draws during it. */
  default void strobe(long start, long width, int dots, double amps) {}

  /** The firmware has been held up. */
  default void stall(long from, long until) {}
}
