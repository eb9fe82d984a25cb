package platen.controller.engine.thermal;

import java.util.Arrays;

/**
 * Splits one dot line into the fewest firings that the head's dot limit allows.
 *
 * <p>A dot that was black in the line before is still warm, and needs less heat. Warm dots are
 * gathered into firings of their own, which come last, so that they have had the longest rest.
 */
final class Firings {
  private final long[] cold;
  private final long[] warm;
  private final byte[] pattern;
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
  }

  /**
   * Takes a row, and splits it into the fewest firings.
   *
   * @param again whether the row has just been fired once, so that all of it is warm
   */
  void split(RowWindow rows, long row, int dotLimit, boolean again) {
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
    Arrays.fill(pattern, (byte) 0);
    move(warm, move(cold, dots(firing)));
    return pattern;
  }

  private int needed(int dots) {
    return (dots + limit - 1) / limit;
  }

  /** Moves dots into the pattern from the left, and returns how many were lacking. */
  private int move(long[] from, int wanted) {
    int lacking = wanted;
    for (int i = 0; i < from.length && lacking > 0; i++) {
      for (; from[i] != 0 && lacking > 0; lacking--) {
        int bit = Long.numberOfLeadingZeros(from[i]);
        from[i] &= ~(Long.MIN_VALUE >>> bit);
        pattern[8 * i + bit / 8] |= (byte) (0x80 >> bit % 8);
      }
    }
    return lacking;
  }
}
