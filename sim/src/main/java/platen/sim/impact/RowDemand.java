package platen.sim.impact;

import java.util.Arrays;
import platen.hal.board.Axis;
import platen.hal.board.AxisSpec;
import platen.hal.board.ImpactSpec;
import platen.hal.board.Ramp;

/** The least time that one row of dots keeps the carriage, however many crossings share it. */
final class RowDemand {
  private static final int MOST_DOTS_SHARED = 6;
  private static final int CACHE_BITS = 12;
  private static final long GOLDEN_RATIO = 0x9E3779B97F4A7C15L;

  private final int placesPerStep;
  private final float fastestStep;
  private final float repeat;
  // Dots at least this far apart do not hold the carriage back.
  private final int freeGap;
  // Speeds are squared, with 1 for top speed, since each step adds at most a fixed amount to that.
  private final float gainPerStep;
  private final float[] speeds;
  private final float[] times;
  private final long[] knownClusters = new long[1 << CACHE_BITS];
  private final float[] knownSpeeds = new float[1 << CACHE_BITS];
  // For each crossing that is being tried: its last dot, and its slowness, 1 at top speed.
  private final int[] lastDots = new int[MOST_DOTS_SHARED];
  private final float[] slowness = new float[MOST_DOTS_SHARED];

  RowDemand(ImpactSpec spec, long paperWidth) {
    AxisSpec carriage = spec.axis(Axis.CARRIAGE);
    Ramp ramp = carriage.ramp();
    placesPerStep = (int) (carriage.step() / DotLine.RESOLUTION);
    fastestStep = ramp.interval(ramp.top());
    repeat = spec.needles().repeat();
    freeGap = (int) Math.ceil(repeat / fastestStep * placesPerStep);
    double gain = 0;
    for (int entry = 0; entry <= ramp.top(); entry++) {
      double before = entry == 0 ? 0 : fastestStep / ramp.interval(entry - 1);
      gain = Math.max(gain, Math.pow(fastestStep / ramp.interval(entry), 2) - before * before);
    }
    gainPerStep = (float) gain;
    speeds = new float[(int) (paperWidth / carriage.step()) + 2];
    times = new float[speeds.length];
  }

  int steps() {
    return times.length;
  }

  /** From dot to dot, the needle has to recover and the carriage has to get there. */
  float inAll(int[] places, int count) {
    int waits = 0;
    int travel = 0;
    for (int i = 1; i < count; i++) {
      int gap = places[i] - places[i - 1];
      waits += gap < freeGap ? 1 : 0;
      travel += gap < freeGap ? 0 : gap;
    }
    return waits * repeat + travel * fastestStep / placesPerStep;
  }

  /**
   * Returns the time that all crossings together spend on each step. Close dots need a slow
   * crossing or several fast ones, and neither ends abruptly beside them.
   */
  float[] byStep(int[] places, int count) {
    int from = (places[0] + placesPerStep - 1) / placesPerStep;
    int to = Math.max(from, places[count - 1] / placesPerStep);
    Arrays.fill(times, 0);
    Arrays.fill(times, from, to, fastestStep);
    Arrays.fill(speeds, 1);
    boolean slowed = false;
    for (int i = 0; i + 1 < count; i++) {
      if (places[i + 1] - places[i] < freeGap) {
        slowFor(places, i, count);
        slowed = true;
      }
    }
    if (slowed) {
      spread(from, to);
    }
    return times;
  }

  /** Takes the dots that follow one too closely, and limits the speed between the closest. */
  private void slowFor(int[] places, int first, int count) {
    int end = first + 1;
    int closest = freeGap;
    long cluster = 0;
    for (;
        end < Math.min(count, first + MOST_DOTS_SHARED) && places[end] - places[first] <= freeGap;
        end++) {
      int gap = places[end] - places[end - 1];
      closest = Math.min(closest, gap);
      cluster = cluster * (freeGap + 1) + gap;
    }
    int slot = (int) ((cluster * GOLDEN_RATIO) >>> (Long.SIZE - CACHE_BITS));
    if (knownClusters[slot] != cluster) {
      float least = share(places, first, end, 0, 0, Float.MAX_VALUE);
      knownClusters[slot] = cluster;
      knownSpeeds[slot] = 1 / (least * least);
    }
    for (int i = first + 1; i < end; i++) {
      if (places[i] - places[i - 1] == closest) {
        int step = (places[i] - closest / 2) / placesPerStep;
        speeds[step] = Math.min(speeds[step], knownSpeeds[slot]);
      }
    }
  }

  /** Tries every way to share dots among crossings, and returns the least slowness in all. */
  private float share(int[] places, int dot, int end, int crossings, float sum, float best) {
    if (sum >= best || dot == end) {
      return Math.min(sum, best);
    }
    lastDots[crossings] = places[dot];
    slowness[crossings] = 1;
    float least = share(places, dot + 1, end, crossings + 1, sum + 1, best);
    for (int i = 0; i < crossings; i++) {
      int last = lastDots[i];
      float before = slowness[i];
      lastDots[i] = places[dot];
      slowness[i] = Math.max(before, repeat * placesPerStep / fastestStep / (places[dot] - last));
      least = share(places, dot + 1, end, crossings, sum + slowness[i] - before, least);
      lastDots[i] = last;
      slowness[i] = before;
    }
    return least;
  }

  private void spread(int from, int to) {
    // Plain comparisons, since Math.min's care for NaN makes these chains several times slower.
    float reached = 1;
    for (int step = from; step < to; step++) {
      reached = speeds[step] < reached + gainPerStep ? speeds[step] : reached + gainPerStep;
      speeds[step] = reached;
    }
    for (int step = to - 1; step >= from; step--) {
      reached = speeds[step] < reached + gainPerStep ? speeds[step] : reached + gainPerStep;
      times[step] = fastestStep / (float) Math.sqrt(reached);
    }
  }
}
