package platen.controller.language.ipds.graphics;

import platen.controller.language.ipds.page.Canvas;
import platen.controller.language.ipds.page.Layer;
import platen.controller.language.ipds.page.Units;
import platen.controller.language.ipds.stream.IpdsException;

/**
 * Follows lines and curves through the drawing space. They go to the pen, or between the begin and
 * end of an area, to its outline.
 */
final class Path {
  private static final int FEWEST_CHORDS = 8;
  private static final int MOST_CHORDS = 512;
  private static final long CHORD = 4 * Units.PEL;

  final Pen pen;

  private final Canvas canvas;
  private final Window window;
  private final Area area;
  private final Pen.Target paper;
  private boolean inArea;
  private boolean bordered;
  private double x;
  private double y;
  private double figureX;
  private double figureY;

  Path(Canvas canvas, Window window) {
    this.canvas = canvas;
    this.window = window;
    Layer layer = canvas.sheet().pels();
    pen = new Pen(layer, canvas.reach());
    area = new Area(canvas);
    paper = (left, top, across, down) -> canvas.fillDots(layer, left, top, across, down);
  }

  double x() {
    return x;
  }

  double y() {
    return y;
  }

  boolean inArea() {
    return inArea;
  }

  /** Starts a new figure. In an area, that closes the one before. */
  void moveTo(double toX, double toY) throws IpdsException {
    if (inArea && (x != figureX || y != figureY)) {
      lineTo(figureX, figureY);
    }
    x = toX;
    y = toY;
    figureX = toX;
    figureY = toY;
    pen.lift();
  }

  void lineTo(double toX, double toY) throws IpdsException {
    double x1 = window.x(x);
    double y1 = window.y(y);
    double x2 = window.x(toX);
    double y2 = window.y(toY);
    canvas.sheet().spend(1);
    if (inArea) {
      area.edge(x1, y1, x2, y2);
    }
    if (!inArea || bordered) {
      pen.line(inArea ? area : paper, x1, y1, x2, y2);
    }
    x = toX;
    y = toY;
  }

  /** Draws the parabola that leaves towards a corner, and arrives from it. */
  void curveTo(double cornerX, double cornerY, double toX, double toY) throws IpdsException {
    double fromX = x;
    double fromY = y;
    int chords =
        chords(Math.hypot(cornerX - x, cornerY - y) + Math.hypot(toX - cornerX, toY - cornerY));
    for (int i = 1; i <= chords; i++) {
      double t = (double) i / chords;
      double u = 1 - t;
      lineTo(
          u * u * fromX + 2 * u * t * cornerX + t * t * toX,
          u * u * fromY + 2 * u * t * cornerY + t * t * toY);
    }
  }

  /** Draws the unit circle as x = px + ry, y = sx + qy maps it, around the present position. */
  void ellipse(double p, double q, double r, double s) throws IpdsException {
    double centreX = x;
    double centreY = y;
    int chords = 4 * chords(Math.PI / 2 * Math.max(Math.hypot(p, s), Math.hypot(r, q)));
    moveTo(centreX + p, centreY + s);
    for (int i = 1; i < chords; i++) {
      double cos = StrictMath.cos(2 * Math.PI * i / chords);
      double sin = StrictMath.sin(2 * Math.PI * i / chords);
      lineTo(centreX + p * cos + r * sin, centreY + s * cos + q * sin);
    }
    lineTo(figureX, figureY);
    moveTo(centreX, centreY);
  }

  void beginArea(boolean withBorder) throws IpdsException {
    moveTo(x, y);
    inArea = true;
    bordered = withBorder;
    area.begin();
  }

  /** Closes the last figure, and returns the area to fill. */
  Area endArea() throws IpdsException {
    moveTo(figureX, figureY);
    inArea = false;
    return area;
  }

  private int chords(double drawingLength) {
    double length = drawingLength * Math.max(window.scaleX(), window.scaleY());
    return (int) Math.max(FEWEST_CHORDS, Math.min(MOST_CHORDS, length / CHORD));
  }
}
