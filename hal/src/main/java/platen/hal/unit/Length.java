package platen.hal.unit;

/**
 * Distances on paper, as a {@code long} count of one small unit.
 *
 * <p>Every unit that a language or a mechanism uses divides it exactly (1/216, 1/3600, 1/5760 and
 * 1/14400 inch, the micrometre), so positions add up without drift.
 */
public final class Length {
  /** 2^7 x 3^3 x 5^2 x 127. The 127 makes the millimetre whole. */
  public static final long INCH = 10_972_800;

  public static final long MILLIMETRE = INCH * 10 / 254;

  private Length() {}

  /** Returns {@code count}/{@code perInch} inch. */
  public static long inches(long count, long perInch) {
    return count * INCH / perInch;
  }

  public static long millimetres(double millimetres) {
    return Math.round(millimetres * MILLIMETRE);
  }

  public static double toMillimetres(long length) {
    return (double) length / MILLIMETRE;
  }

  /** Returns how many times {@code pitch} goes into {@code length}, to the nearest whole number. */
  public static long nearest(long length, long pitch) {
    return Math.floorDiv(length + pitch / 2, pitch);
  }

  /** Returns how many cells of {@code pitch} it takes to cover {@code length}. */
  public static long covering(long length, long pitch) {
    return -Math.floorDiv(-length, pitch);
  }
}
