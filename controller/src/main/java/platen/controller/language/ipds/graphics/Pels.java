package platen.controller.language.ipds.graphics;

import static platen.controller.language.ipds.page.Units.PEL;

import platen.controller.language.ipds.page.Canvas;
import platen.controller.language.ipds.stream.Fields;
import platen.controller.language.ipds.stream.IpdsException;
import platen.controller.language.ipds.stream.Sense;

/** An image inside a drawing. It keeps its 144 pels an inch however the drawing is scaled. */
final class Pels {
  private final long left;
  private final long top;
  private final int width;
  private final int height;
  private int row;

  Pels(long left, long top, int width, int height) {
    this.left = left;
    this.top = top;
    this.width = width;
    this.height = height;
  }

  void drawRow(Canvas canvas, Fields bits) throws IpdsException {
    Sense.PELS_ROWS.unless(row < height);
    Sense.PELS_LENGTH.unless(bits.size() == (width + Byte.SIZE - 1) / Byte.SIZE);
    long y = top + row++ * PEL;
    for (int pel = 0; pel < width; pel++) {
      if (bits.has(pel / Byte.SIZE, 0x80 >> (pel % Byte.SIZE))) {
        canvas.fill(left + pel * PEL, y, left + (pel + 1) * PEL, y + PEL);
      }
    }
  }

  void end() throws IpdsException {
    Sense.PELS_ROWS.unless(row == height);
  }
}
