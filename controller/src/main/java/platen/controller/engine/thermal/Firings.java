package platen.controller.engine.thermal;

import java.util.Arrays;

/**
 * Splits one dot line into the fewest firings that the head's dot limit allows.
 *
 * <p>A dot that was black in the line before is still warm, and needs less heat. Warm dots are
 * gathered into firings of their own, which come last, so that they have had the longest rest.
 * Among themselves they keep the order in which they fired before, for the same reason.
 */
final class Firings {
  private final long[] cold;
  private final long[] warm;
  private final byte[] pattern;

  // The firings of the cycle before, and those of this one that have been taken.
  private long[][] before;
  private long[][] taken;
  private int firingsBefore;
  private int firingsTaken;
  private int coldDots;
  private int warmDots;
  private int limit;
  private boolean allWarm;
  private int coldFirings;
  private int warmFirings;

  // The warm dots that fill up cold firings, to save a firing.
  private int borrowed;

  Firings(int dots) {
    cold = new long[(dots + 63) / 64];
    warm = new long[cold.length];
    pattern = new byte[dots / 8];
    before = new long[pattern.length + 1][cold.length];
    taken = new long[before.length][cold.length];
  }

  /**
   * Takes a row, and splits it into the fewest firings.
   *
   * @param again whether the row has just been fired once, so that all of it is warm
   */
  void split(RowWindow rows, long row, int dotLimit, boolean again) {
    long[][] spare = before;
    before = taken;
    taken = spare;
    firingsBefore = firingsTaken;
    firingsTaken = 0;
    allWarm = again;
    limit = dotLimit;
    coldDots = 0;
    warmDots = 0;
    for (int i = 0; i < cold.length; i++) {
      long dots = rows.word(row, i);
      warm[i] = dots & rows.word(row - 1, i);
      cold[i] = dots & ~warm[i];
      warmDots += Long.bitCount(warm[i]);
      coldDots += Long.bitCount(cold[i]);
    }
    keepWarmApart(false);
  }

  /** Chooses whether one more firing may be spent on giving every warm dot its shorter pulse. */
  void keepWarmApart(boolean always) {
    boolean costsFiring = needed(coldDots) + needed(warmDots) > needed(coldDots + warmDots);
    borrowed = costsFiring && !always ? warmDots % limit : 0;
    coldFirings = needed(coldDots + borrowed);
    warmFirings = needed(warmDots - borrowed);
  }

  int count() {
    return coldFirings + warmFirings;
  }

  boolean isWarm(int firing) {
    return allWarm || firing >= coldFirings;
  }

  /** Returns a firing's dots. Firings of a kind are equal in size, to keep the current low. */
  int dots(int firing) {
    return firing >= coldFirings
        ? (warmDots - borrowed + firing - coldFirings) / warmFirings
        : (coldDots + borrowed + firing) / coldFirings;
  }

  /** Returns the next firing's pattern, given its number. Each can be taken once, in order. */
  byte[] take(int firing) {
    Arrays.fill(taken[firing], 0);
    int lacking = move(cold, cold, dots(firing), taken[firing]);
    for (int earlier = 0; earlier < firingsBefore && lacking > 0; earlier++) {
      lacking = move(warm, before[earlier], lacking, taken[firing]);
    }
    move(warm, warm, lacking, taken[firing]);
    firingsTaken = firing + 1;
    for (int i = 0; i < pattern.length; i++) {
      pattern[i] = (byte) (taken[firing][i / 8] >>> (56 - 8 * (i % 8)));
    }
    return pattern;
  }

  private int needed(int dots) {
    return (dots + limit - 1) / limit;
  }

  /** Moves those dots that are also in a mask, from the left, and returns how many were lacking. */
  private static int move(long[] from, long[] mask, int wanted, long[] to) {
    int lacking = wanted;
    for (int i = 0; i < from.length && lacking > 0; i++) {
      long dots = from[i] & mask[i];
      for (int extra = Long.bitCount(dots) - lacking; extra > 0; extra--) {
        dots &= dots - 1;
      }
      from[i] &= ~dots;
      to[i] |= dots;
      lacking -= Long.bitCount(dots);
    }
    return lacking;
  }
}
