package platen.controller.language.ipds.graphics;

import static platen.controller.language.ipds.page.Units.PEL;

import platen.controller.language.ipds.page.Box;
import platen.controller.language.ipds.page.Layer;
import platen.controller.language.ipds.stream.IpdsException;

/** Draws straight lines between points of the medium, with a round nib and a dash pattern. */
final class Pen {
  /** Where the pen's dots go. */
  interface Target {
    void fill(int x, int y, int across, int down) throws IpdsException;
  }

  private static final int SOLID = 0x07;

  private static final int INVISIBLE = 0x08;
  private static final int WIDEST = 36;

  /** For each line type, the pels of dash and gap in turn. Gaps allow for the spread of a dot. */
  private static final int[][] DASHES = {
    {}, {1, 5}, {7, 6}, {14, 5, 1, 5}, {1, 4, 1, 10}, {20, 8}, {14, 5, 1, 5, 1, 5}, {}
  };

  private final Layer layer;
  private final Box reach;
  private int type = SOLID;
  private int width = 1;
  private double travelled;

  // The part of the line in hand that is within reach, as shares of its length.
  private double enters;
  private double leaves;

  Pen(Layer layer, Box reach) {
    this.layer = layer;
    this.reach = reach.grown(WIDEST * PEL);
  }

  static boolean offers(int lineType) {
    return lineType <= INVISIBLE;
  }

  /** Sets the line type, and the width in pels. */
  void style(int lineType, int pels) {
    type = lineType;
    width = Math.max(1, Math.min(WIDEST, pels));
  }

  /** Starts the dash pattern afresh. */
  void lift() {
    travelled = 0;
  }

  void line(Target target, double x1, double y1, double x2, double y2) throws IpdsException {
    double dx = x2 - x1;
    double dy = y2 - y1;
    double length = Math.hypot(dx, dy);
    enters = 0;
    leaves = 1;
    if (type != INVISIBLE
        && clip(x1, dx, reach.left(), reach.right())
        && clip(y1, dy, reach.top(), reach.bottom())) {
      double dots = Math.max(Math.abs(dx) / layer.pitchX(), Math.abs(dy) / layer.pitchY());
      int steps = (int) Math.max(1, Math.ceil(dots * (leaves - enters)));
      for (int step = 0; step <= steps; step++) {
        double share = enters + (leaves - enters) * step / steps;
        if (isDown(travelled + share * length)) {
          nib(target, Math.round(x1 + share * dx), Math.round(y1 + share * dy));
        }
      }
    }
    travelled += length;
  }

  /** Narrows the line in hand to where one coordinate is within limits. */
  private boolean clip(double start, double change, long low, long high) {
    if (change == 0) {
      return start >= low && start <= high;
    }
    double atLow = (low - start) / change;
    double atHigh = (high - start) / change;
    enters = Math.max(enters, Math.min(atLow, atHigh));
    leaves = Math.min(leaves, Math.max(atLow, atHigh));
    return enters <= leaves;
  }

  private boolean isDown(double distance) {
    int[] dashes = DASHES[type];
    if (dashes.length == 0) {
      return true;
    }
    // The nib lengthens each dash by its width, so gaps grow with it.
    int period = 0;
    for (int i = 0; i < dashes.length; i++) {
      period += stretch(dashes, i);
    }
    long at = Math.round(distance / PEL) % period;
    int i = 0;
    for (; at >= stretch(dashes, i); i++) {
      at -= stretch(dashes, i);
    }
    return i % 2 == 0;
  }

  private int stretch(int[] dashes, int index) {
    return dashes[index] + (index % 2 == 0 ? 0 : 2 * (width - 1));
  }

  private void nib(Target target, long x, long y) throws IpdsException {
    int rows = (int) Math.max(1, Math.round((double) width * PEL / layer.pitchY()));
    int column = layer.column(x);
    int top = layer.row(y) - rows / 2;
    for (int row = 0; row < rows; row++) {
      double offCentre = (2.0 * row + 1 - rows) / rows;
      int inset = (int) Math.round(width * (1 - Math.sqrt(1 - offCentre * offCentre)) / 2);
      target.fill(column - width / 2 + inset, top + row, width - 2 * inset, 1);
    }
  }
}
