package platen.sim.thermal;

import java.util.Arrays;
import platen.hal.board.ThermalSpec;
import platen.hal.unit.Time;
import platen.sim.world.Breach;
import platen.sim.world.World;

/**
 * Turns current into heat, and heat into marks. Three things store heat: each heater for a few
 * milliseconds, the glaze under all of them from one line to the next, and the whole head.
 */
final class Heaters {
  private static final int MAX_FIRINGS_IN_ONE_PLACE = 12;

  // The data sheets' own formulas and tables differ by this much.
  private static final double CEILING_TOLERANCE = 1.15;

  private final World world;
  private final ThermalSpec spec;
  private final Platen platen;
  private final Roll roll;
  private final Dye dye;
  private final long[] lastEnd;
  private final double[] lastDose;
  private final int[] firingsInPlace;
  private long slice = Long.MIN_VALUE;
  private long cycleStart = Time.LONG_AGO;
  private long cycleTime;
  private long lastPulseEnd;

  Heaters(World world, ThermalSpec spec, Platen platen, Roll roll) {
    this.world = world;
    this.spec = spec;
    this.platen = platen;
    this.roll = roll;
    dye = new Dye(spec);
    lastEnd = new long[spec.head().dots()];
    lastDose = new double[lastEnd.length];
    firingsInPlace = new int[lastEnd.length];
    Arrays.fill(lastEnd, Time.LONG_AGO);
  }

  /** Drives the first {@code count} of {@code dots} for {@code width} from {@code start} on. */
  void fire(int[] dots, int count, long start, long width) {
    double millijoules = dye.watts(world.supply.volts(), count) * Time.toMillis(width);
    followPaper(start);
    double dose = millijoules / dye.millijoules(world.head.celsius(), cycleTime);
    world.head.warm(count * millijoules / 1000);
    lastPulseEnd = start + width;
    if (!platen.coversHead()) {
      world.violations.add(Breach.HEAT_WITHOUT_PAPER, "%d dots fired on no paper", count);
      return;
    }
    if (millijoules > spec.heat().maxMillijoules() * CEILING_TOLERANCE) {
      world.violations.add(Breach.TOO_MUCH_ENERGY, "a dot took %.3f mJ in one pulse", millijoules);
    }
    mark(dots, count, start, dose);
  }

  /** Returns what the head draws while so many dots are on. */
  double amps(int count) {
    return count * dye.amps(world.supply.volts(), count);
  }

  private void mark(int[] dots, int count, long start, double dose) {
    byte[] tones = roll.slice(slice);
    long shortestRest = Time.NEVER;
    double highestDose = 0;
    int mostFirings = 0;
    long rest = -1;
    double lingering = 0;
    for (int i = 0; i < count; i++) {
      int dot = dots[i];
      // Neighbours mostly fired together, so the exponential is seldom needed anew.
      if (start - lastEnd[dot] != rest) {
        rest = start - lastEnd[dot];
        lingering = Dye.lingering(rest);
        shortestRest = Math.min(shortestRest, rest);
      }
      lastDose[dot] = dose + lingering * lastDose[dot];
      lastEnd[dot] = lastPulseEnd;
      tones[dot] = (byte) Math.max(tones[dot], Dye.tone(lastDose[dot]));
      highestDose = Math.max(highestDose, lastDose[dot]);
      mostFirings = Math.max(mostFirings, ++firingsInPlace[dot]);
    }
    judge(shortestRest, highestDose, mostFirings);
  }

  private void judge(long rest, double dose, int firings) {
    if (rest < spec.head().rest()) {
      world.violations.add(
          Breach.TOO_LITTLE_REST,
          "a dot rested %d µs; it needs %d µs",
          rest / Time.MICROSECOND,
          spec.head().rest() / Time.MICROSECOND);
    }
    if (dose > Dye.SCORCH) {
      world.violations.add(Breach.TOO_MUCH_ENERGY, "a dot got %.1f times the heat it needs", dose);
    }
    if (firings > MAX_FIRINGS_IN_ONE_PLACE) {
      world.violations.add(Breach.HEAT_WITHOUT_FEED, "a dot fired again and again in one place");
    }
  }

  /** Works out which slice is under the heaters, and how long the glaze has had to cool. */
  private void followPaper(long start) {
    long under = Math.floorDiv(platen.place(), spec.stepLength() * spec.stepsPerCycle());
    if (under != slice) {
      slice = under;
      Arrays.fill(firingsInPlace, 0);
      cycleTime = start - cycleStart;
      cycleStart = start;
    } else {
      // The glaze cools during a pause, and the firings after it warm it up again.
      long pause = Math.max(0, start - lastPulseEnd - spec.head().rest());
      cycleTime = Math.max(cycleTime, pause);
      cycleStart += pause;
    }
  }
}
