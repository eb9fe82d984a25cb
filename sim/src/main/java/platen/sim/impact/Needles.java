package platen.sim.impact;

import java.util.Arrays;
import platen.hal.board.ImpactSimulationSpec;
import platen.hal.board.ImpactSpec;
import platen.hal.board.NeedleSpec;
import platen.hal.unit.Time;
import platen.sim.world.Breach;
import platen.sim.world.World;

/** The needles: their limits, and their flight to wherever the carriage is when they land. */
final class Needles {
  private static final int MAX_IN_FLIGHT = 1024;

  private final World world;
  private final NeedleSpec spec;
  private final ImpactSimulationSpec real;
  private final Stationery paper;
  private final long[] firedAt;
  // The volleys on their way, oldest first: which needles, and when they land.
  private final long[] volleys = new long[MAX_IN_FLIGHT];
  private final long[] landings = new long[MAX_IN_FLIGHT];
  private int oldest;
  private int flying;
  private int dotsSinceWarming;

  Needles(World world, ImpactSpec mechanism, Stationery paper) {
    this.world = world;
    this.paper = paper;
    spec = mechanism.needles();
    real = mechanism.simulation();
    firedAt = new long[spec.count()];
    Arrays.fill(firedAt, Time.LONG_AGO);
  }

  /** Starts the pulses of some needles, which land {@code flight} later. */
  void fire(long needles, long time, long flight) {
    long volley = needles;
    for (long rest = needles; rest != 0; rest &= rest - 1) {
      int needle = Long.numberOfTrailingZeros(rest);
      long since = time - firedAt[needle];
      if (since < spec.repeat()) {
        volley &= ~Long.lowestOneBit(rest);
        world.violations.add(
            Breach.NEEDLE_TOO_SOON,
            "needle %d was fired again after %d µs; it needs %d µs",
            needle + 1,
            since / Time.MICROSECOND,
            spec.repeat() / Time.MICROSECOND);
      }
      firedAt[needle] = time;
    }
    dotsSinceWarming += Long.bitCount(needles);
    if (flying < MAX_IN_FLIGHT) {
      int slot = (oldest + flying++) % MAX_IN_FLIGHT;
      volleys[slot] = volley;
      landings[slot] = time + flight;
    }
  }

  /** Ends the pulses of some needles, unless the one-shot has done so before. */
  void release(long needles, long time) {
    for (long rest = needles; rest != 0; rest &= rest - 1) {
      int needle = Long.numberOfTrailingZeros(rest);
      long width = Math.min(time - firedAt[needle], spec.oneShot());
      if (width > spec.maxPulse()) {
        world.violations.add(
            Breach.NEEDLE_HELD_TOO_LONG,
            "needle %d was driven for %d µs; the limit is %d µs",
            needle + 1,
            width / Time.MICROSECOND,
            spec.maxPulse() / Time.MICROSECOND);
      }
    }
  }

  boolean inFlight() {
    return flying > 0;
  }

  /** Lands what is due by {@code end}, while the head goes evenly from one place to another. */
  void land(long begin, long from, long end, long to, int band) {
    for (; flying > 0 && landings[oldest] <= end; flying--) {
      long x = from == to ? from : from + (to - from) * (landings[oldest] - begin) / (end - begin);
      for (long rest = volleys[oldest]; rest != 0; rest &= rest - 1) {
        int needle = Long.numberOfTrailingZeros(rest);
        paper.strike(x + needle % 2 * real.stagger(), needle, band);
      }
      oldest = (oldest + 1) % MAX_IN_FLIGHT;
    }
  }

  /** Passes the heat of the latest dots on to the head. */
  void warmHead() {
    if (dotsSinceWarming > 0) {
      world.head.warm(dotsSinceWarming * real.millijoules() / 1000);
      dotsSinceWarming = 0;
    }
  }
}
