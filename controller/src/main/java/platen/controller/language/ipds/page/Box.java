package platen.controller.language.ipds.page;

/** A rectangle in {@link platen.hal.unit.Length}s, with Y growing down the paper. */
public record Box(long left, long top, long right, long bottom) {
  public static Box sized(long left, long top, long width, long height) {
    return new Box(left, top, left + width, top + height);
  }

  public long width() {
    return right - left;
  }

  public long height() {
    return bottom - top;
  }

  /**
   * Returns the overlap. If there is none, it is a line or a point on the edge of {@code other}.
   */
  public Box overlap(Box other) {
    return new Box(
        other.clampX(left), other.clampY(top), other.clampX(right), other.clampY(bottom));
  }

  public Box grown(long margin) {
    return new Box(left - margin, top - margin, right + margin, bottom + margin);
  }

  public boolean contains(Box other) {
    return other.left >= left && other.top >= top && other.right <= right && other.bottom <= bottom;
  }

  private long clampX(long x) {
    return Math.max(left, Math.min(right, x));
  }

  private long clampY(long y) {
    return Math.max(top, Math.min(bottom, y));
  }
}
