package platen.hal.device;

import java.util.Arrays;
import platen.hal.unit.Time;

/** Remembers which dots of a thermal head fired lately, and until when they must rest. */
final class CoolingDots {
  private final byte[][] patterns;
  private final long[] coolAt;
  private int newest;

  /** {@code depth} is the most firings that can follow each other within one rest time. */
  CoolingDots(int bytes, int depth) {
    patterns = new byte[depth][bytes];
    coolAt = new long[depth];
    Arrays.fill(coolAt, Time.LONG_AGO);
  }

  void add(byte[] pattern, long restsUntil) {
    newest = (newest + 1) % patterns.length;
    System.arraycopy(pattern, 0, patterns[newest], 0, patterns[newest].length);
    coolAt[newest] = restsUntil;
  }

  /** The newest firing came later than was thought. */
  void postponeNewest(long nanos) {
    coolAt[newest] += nanos;
  }

  /** Returns when every dot of a pattern will have rested. */
  long restedAt(byte[] pattern, long now) {
    long rested = now;
    for (int i = 0; i < patterns.length; i++) {
      if (coolAt[i] > rested && overlap(patterns[i], pattern)) {
        rested = coolAt[i];
      }
    }
    return rested;
  }

  private static boolean overlap(byte[] a, byte[] b) {
    for (int i = 0; i < a.length; i++) {
      if ((a[i] & b[i]) != 0) {
        return true;
      }
    }
    return false;
  }
}
