package platen.controller.language.ipds.graphics;

import platen.controller.language.ipds.page.Box;
import platen.controller.language.ipds.page.Canvas;
import platen.controller.language.ipds.page.Layer;
import platen.controller.language.ipds.stream.IpdsException;
import platen.controller.raster.Bitmap;

/**
 * An area that is being outlined. Each edge flips one dot in every row it crosses, and the inside
 * lies between flipped dots, so the memory needed does not depend on the number of edges.
 */
final class Area implements Pen.Target {
  private final Canvas canvas;
  private final Layer layer;
  private final int left;
  private final int top;
  private final int columns;
  private final int rows;
  private final Bitmap crossings = new Bitmap();
  private final Bitmap border = new Bitmap();

  Area(Canvas canvas) {
    this.canvas = canvas;
    layer = canvas.sheet().pels();
    Box reach = canvas.reach();
    left = layer.column(reach.left());
    top = layer.row(reach.top());
    columns = layer.column(reach.right()) + 1 - left;
    rows = layer.row(reach.bottom()) + 1 - top;
  }

  void begin() {
    crossings.reset(columns + 1, 0);
    border.reset(columns, 0);
  }

  /** Adds an edge between two points of the medium. */
  void edge(double x1, double y1, double x2, double y2) throws IpdsException {
    int first = rowBelow(Math.min(y1, y2));
    int end = rowBelow(Math.max(y1, y2));
    canvas.sheet().spend(end - first);
    if (first < end) {
      crossings.growTo(end);
    }
    for (int row = first; row < end; row++) {
      double y = (top + row + 0.5) * layer.pitchY();
      double x = x1 + (x2 - x1) * (y - y1) / (y2 - y1);
      long column = Math.round(x / layer.pitchX()) - left;
      crossings.invert((int) Math.max(0, Math.min(columns, column)), row, 1, 1);
    }
  }

  /** Adds dots to the border, which is drawn over the fill. */
  @Override
  public void fill(int x, int y, int across, int down) throws IpdsException {
    canvas.sheet().spend(down);
    border.growTo(Math.min(rows, y - top + down));
    border.fill(x - left, y - top, across, down);
  }

  /** Fills the inside by the even-odd rule. */
  void shade(int pattern) throws IpdsException {
    canvas.sheet().spend((columns / Long.SIZE + 1L) * (crossings.height() + border.height()));
    int[] tile = Patterns.rows(pattern, layer, canvas.sheet().head().dotDiameter());
    for (int row = 0; row < crossings.height(); row++) {
      int from = crossings.nextBlack(0, row);
      int to = crossings.nextBlack(from + 1, row);
      while (from >= 0 && to >= 0) {
        canvas.shade(
            layer, left + from, top + row, to - from, tile[Math.floorMod(top + row, tile.length)]);
        from = crossings.nextBlack(to + 1, row);
        to = crossings.nextBlack(from + 1, row);
      }
    }
  }

  void drawBorder() throws IpdsException {
    canvas.stamp(layer, border, left, top);
  }

  /** Returns the first row whose middle is at or below a position. */
  private int rowBelow(double y) {
    return (int) Math.max(0, Math.min(rows, Math.ceil(y / layer.pitchY() - 0.5) - top));
  }
}
