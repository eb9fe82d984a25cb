package platen.sim.world;

import java.util.SplittableRandom;
import platen.hal.unit.Time;

/** Holds the firmware up at random moments, as Linux or a garbage collector would. */
public final class Stalls implements Holdup {
  private static final long SHORTEST = Time.MILLISECOND;

  // A stall strikes up to so many pin or bus accesses after it is due, so also inside a burst.
  private static final int MAX_ACCESSES_LATE = 24;

  private final SplittableRandom random;
  private final long longest;
  private final long meanGap;
  private long dueAt = -1;
  private int accessesToGo;
  private int count;

  /** Stalls last from 1 ms up to {@code longest}, and come about {@code meanGap} apart. */
  public Stalls(long seed, long longest, long meanGap) {
    this.random = new SplittableRandom(seed);
    this.longest = longest;
    this.meanGap = meanGap;
  }

  /** Returns how many have struck. */
  public int count() {
    return count;
  }

  @Override
  public void maybeStrike(VirtualClock clock) {
    if (dueAt >= 0 && (clock.nanos() < dueAt || accessesToGo-- > 0)) {
      return;
    }
    if (dueAt >= 0) {
      // Even on a logarithmic scale, since short stalls test other things than long ones.
      double shortest = (double) Math.min(SHORTEST, longest);
      clock.advanceBy(Math.round(shortest * Math.pow(longest / shortest, random.nextDouble())));
      count++;
    }
    dueAt = clock.nanos() + random.nextLong(2 * meanGap);
    accessesToGo = random.nextInt(MAX_ACCESSES_LATE);
  }
}
