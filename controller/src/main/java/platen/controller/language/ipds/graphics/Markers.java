package platen.controller.language.ipds.graphics;

import static platen.controller.language.ipds.page.Units.PEL;

import platen.controller.language.ipds.page.Canvas;
import platen.controller.language.ipds.stream.IpdsException;

/** The marker symbols, each thirteen pels square. */
final class Markers {
  private static final int RADIUS = 6;
  private static final int LAST = 0x0A;
  private static final int BLANK = 0x40;

  private Markers() {}

  static boolean offers(int marker) {
    return marker <= LAST || marker == BLANK;
  }

  /** Draws a marker with its centre at a point of the medium. */
  static void draw(Canvas canvas, int marker, long x, long y) throws IpdsException {
    for (int down = -RADIUS; down <= RADIUS; down++) {
      for (int across = -RADIUS; across <= RADIUS; across++) {
        if (inks(marker, Math.abs(across), Math.abs(down))) {
          long left = x + across * PEL;
          long top = y + down * PEL;
          canvas.fill(left, top, left + PEL, top + PEL);
        }
      }
    }
  }

  /** Every symbol mirrors in both axes, so one quarter describes it. */
  private static boolean inks(int marker, int x, int y) {
    long distance = Math.round(Math.hypot(x, y));
    return switch (marker) {
      case 0x00, 0x01 -> x == y;
      case 0x02 -> x * y == 0;
      case 0x03 -> x + y == RADIUS;
      case 0x04 -> Math.max(x, y) == RADIUS;
      case 0x05 -> x == 0 || y == (x + 1) / 2;
      case 0x06 -> distance <= RADIUS && (x == y || x * y == 0);
      case 0x07 -> x + y <= RADIUS;
      case 0x08 -> true;
      case 0x09 -> distance <= 1;
      case 0x0A -> distance == RADIUS - 2;
      default -> false;
    };
  }
}
