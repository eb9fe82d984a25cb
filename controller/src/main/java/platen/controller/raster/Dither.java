package platen.controller.raster;

/** Bayer's ordered dither, by which tones become dots. */
public final class Dither {
  /** The side of the square that the thresholds repeat in. */
  public static final int SIDE = 4;

  public static final int LEVELS = SIDE * SIDE;

  private static final int[][] THRESHOLDS = {
    {0, 8, 2, 10}, {12, 4, 14, 6}, {3, 11, 1, 9}, {15, 7, 13, 5}
  };

  private Dither() {}

  /** Returns the level, from 0, that a tone must exceed to leave a dot at this place. */
  public static int threshold(int x, int y) {
    return THRESHOLDS[y % SIDE][x % SIDE];
  }
}
