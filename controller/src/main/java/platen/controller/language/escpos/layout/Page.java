package platen.controller.language.escpos.layout;

import platen.controller.font.ReceiptFont;
import platen.controller.raster.Bitmap;

/** The memory of page mode: what has been mapped, the print area, and the place within it. */
final class Page {
  static final int DEFAULT_HEIGHT = 1662;
  static final int MAX_HEIGHT = 4096;

  private static final int STRIP_ROWS = 256;

  private final Planes dots = new Planes();
  private final PageText text = new PageText();
  private Area area = new Area(0, 0, 0, 0, 0);
  private int offset;
  private int width;
  private int maxHeight;
  private int usedHeight;

  /** Zero means the first line, which sits as high as its tallest item allows. */
  private int baseline;

  /** Sets the part of the paper that pages may cover, and the default area within it. */
  void setPrintable(int left, int across, int down) {
    offset = left;
    width = across;
    maxHeight = down;
    clear();
  }

  /** Erases everything and goes back to the default area. */
  void clear() {
    dots.reset(width, 0);
    text.clear();
    usedHeight = 0;
    setArea(0, 0, width, DEFAULT_HEIGHT);
  }

  Area area() {
    return area;
  }

  boolean isUsed() {
    return usedHeight > 0;
  }

  /** Tells whether an area may start here. */
  boolean contains(int x, int y) {
    return x < width && y < maxHeight;
  }

  void setArea(int x, int y, int across, int down) {
    area =
        new Area(
            x, y, Math.min(across, width - x), Math.min(down, maxHeight - y), area.direction());
    baseline = 0;
  }

  void setDirection(int direction) {
    area = area.turned(direction);
    baseline = 0;
  }

  int baseline() {
    return baseline;
  }

  /** Moves the baseline, unless that would leave the area. */
  void moveTo(int v) {
    if (v >= 0 && v <= area.depth()) {
      baseline = v;
    }
  }

  /** Moves down as a line feed does, out of the area if need be. */
  void feed(int distance) {
    if (distance != 0) {
      int from = baseline == 0 ? ReceiptFont.A.baseline() : baseline;
      baseline = Math.max(0, Math.min(from + distance, 2 * MAX_HEIGHT));
    }
  }

  void map(Line line) {
    if (baseline == 0) {
      baseline = line.ascent();
    }
    int top = baseline - line.ascent();
    map(line.dots.black, dots.black, top);
    map(line.dots.red, dots.red, top);
    text.add(line.text(), area, top, baseline);
  }

  /** Blackens a rectangle given along and across the lines of the area. */
  void fill(int u, int v, int along, int across) {
    int lastU = Math.min(u + along, area.lineLength()) - 1;
    int lastV = Math.min(v + across, area.depth()) - 1;
    if (u >= 0 && v >= 0 && u <= lastU && v <= lastV) {
      use();
      int x = Math.min(area.x(u, v), area.x(lastU, lastV));
      int y = Math.min(area.y(u, v), area.y(lastU, lastV));
      int right = Math.max(area.x(u, v), area.x(lastU, lastV));
      int bottom = Math.max(area.y(u, v), area.y(lastU, lastV));
      dots.black.fill(x, y, right - x + 1, bottom - y + 1);
    }
  }

  void eraseArea() {
    dots.black.erase(area.left(), area.top(), area.width(), area.height());
    dots.red.erase(area.left(), area.top(), area.width(), area.height());
    text.erase(area);
  }

  /** Prints down to the bottom of the present area, or of a lower one that was drawn in. */
  void print(Output output) {
    output.beginReceipt();
    text.print(output, offset);
    int height = Math.max(usedHeight, area.bottom());
    for (int top = 0; top < height; top += STRIP_ROWS) {
      int rows = Math.min(STRIP_ROWS, height - top);
      output.blankBand(rows).draw(dots.black, offset, -top);
      output.print(false, top > 0);
      output.blankBand(rows).draw(dots.red, offset, -top);
      output.print(true, top > 0);
      output.feed(rows);
    }
  }

  private void map(Bitmap source, Bitmap target, int top) {
    use();
    int length = area.lineLength();
    int end = Math.min(source.height(), area.depth() - top);
    for (int row = Math.max(0, -top); row < end; row++) {
      for (int u = source.nextBlack(0, row); u >= 0 && u < length; ) {
        target.set(area.x(u, top + row), area.y(u, top + row));
        u = source.nextBlack(u + 1, row);
      }
    }
  }

  private void use() {
    usedHeight = Math.max(usedHeight, area.bottom());
    dots.black.growTo(usedHeight);
    dots.red.growTo(usedHeight);
  }
}
