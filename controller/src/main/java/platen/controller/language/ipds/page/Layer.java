package platen.controller.language.ipds.page;

import platen.controller.raster.Bitmap;
import platen.hal.unit.Length;

/** The dots of a page that lie on one grid. It takes memory only down to its last dot. */
public final class Layer {
  // Far outside any medium, and small enough that sums of dot numbers do not overflow.
  private static final int FAR = 1 << 28;

  private final long pitchX;
  private final long pitchY;
  final Bitmap dots = new Bitmap();

  /** The first row that has not gone to the line buffers. */
  int nextRow;

  Layer(long pitchX, long pitchY) {
    this.pitchX = pitchX;
    this.pitchY = pitchY;
  }

  public long pitchX() {
    return pitchX;
  }

  public long pitchY() {
    return pitchY;
  }

  /** Returns the column that a position is truncated to. */
  public int column(long x) {
    return near(Math.floorDiv(x, pitchX));
  }

  /** Returns the row that a position is truncated to. */
  public int row(long y) {
    return near(Math.floorDiv(y, pitchY));
  }

  /** Returns the first column at or after a position. */
  int columnFrom(long x) {
    return near(Length.covering(x, pitchX));
  }

  /** Returns the first row at or below a position. */
  int rowFrom(long y) {
    return near(Length.covering(y, pitchY));
  }

  void clear(long width) {
    dots.reset(columnFrom(width), 0);
    nextRow = 0;
  }

  private static int near(long dot) {
    return (int) Math.max(-FAR, Math.min(FAR, dot));
  }
}
