package platen.controller.language.ansi;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import platen.controller.font.NeedleGrid;
import platen.controller.language.matrix.MatrixPrinter;
import platen.controller.line.Band;
import platen.controller.line.Colour;
import platen.controller.raster.Bitmap;
import platen.controller.raster.Dither;
import platen.hal.unit.Length;

/**
 * Six rows of a sixel picture. A pixel keeps the last ink that it was given, as on the screen that
 * the picture was made for, and pale inks print as a halftone.
 */
final class SixelStrip {
  private static final int ROWS = 6;
  private static final List<Colour> COLOURS = List.of(Colour.values());

  // How far apart the dots of thin and thick needles may lie and still cover the paper.
  private static final long THIN_STEP = Length.inches(1, 144);
  private static final long THICK_STEP = Length.inches(1, 72);

  /** A paler ink is white, which leaves the paper bare even at its edges. */
  private static final int PALEST_PERCENT = 8;

  private final MatrixPrinter printer;
  private final Band band = new Band();
  private final Bitmap separation = new Bitmap();
  private final long pixelWidth;
  private final long widestStep;
  private final @Nullable SixelInk[][] pixels;
  private long pixelHeight;
  private int column;
  private int width;
  private int coloursUsed;
  private int rowsAbove;

  SixelStrip(MatrixPrinter printer, long pixelWidth, boolean oneWay) {
    this.printer = printer;
    this.pixelWidth = pixelWidth;
    widestStep =
        printer.context.profile().needles() >= NeedleGrid.LQ_24.rows() ? THIN_STEP : THICK_STEP;
    band.oneWay = oneWay;
    long room = Math.max(0, printer.carriage.right() - printer.carriage.position());
    pixels = new SixelInk[ROWS][(int) (room / pixelWidth)];
  }

  long pixelWidth() {
    return pixelWidth;
  }

  void setPixelHeight(long height) {
    pixelHeight = height;
  }

  long height() {
    return ROWS * pixelHeight;
  }

  /** Paints so many columns with the pixels that six bits name, the lowest on top. */
  void paint(int bits, int count, SixelInk ink) {
    int end = Math.min(column + count, pixels[0].length);
    if (bits != 0) {
      for (int rest = bits; rest != 0; rest &= rest - 1) {
        Arrays.fill(pixels[Integer.numberOfTrailingZeros(rest)], column, end, ink);
      }
      width = Math.max(width, end);
      coloursUsed |= 1 << COLOURS.indexOf(ink.colour());
      if (end < column + count) {
        printer.context.log().warn("dots beyond the right margin are not printed");
      }
    }
    column = end;
  }

  void rewind() {
    column = 0;
  }

  /** Puts the strip on the line, and starts a blank one. */
  void print() {
    Colour ofText = printer.style.colour;
    for (; coloursUsed != 0; coloursUsed &= coloursUsed - 1) {
      printer.style.colour = COLOURS.get(Integer.numberOfTrailingZeros(coloursUsed));
      separate(printer.style.colour);
      enlarge();
      printer.place(band);
    }
    printer.style.colour = ofText;
    for (@Nullable SixelInk[] row : pixels) {
      Arrays.fill(row, 0, width, null);
    }
    column = 0;
    width = 0;
    rowsAbove = (rowsAbove + ROWS) % Dither.SIDE;
  }

  private void separate(Colour colour) {
    separation.reset(width, ROWS);
    for (int y = 0; y < ROWS; y++) {
      for (int x = 0; x < width; x++) {
        SixelInk ink = pixels[y][x];
        if (ink != null && ink.colour() == colour && leavesDot(ink, x, y)) {
          separation.set(x, y);
        }
      }
    }
  }

  /** A pixel that one dot cannot fill gets several. */
  private void enlarge() {
    int wide = (int) Length.covering(pixelWidth, widestStep);
    int tall = (int) Length.covering(pixelHeight, widestStep);
    band.grid(pixelWidth / wide, pixelHeight / tall, 0);
    band.dots.reset(width * wide, ROWS * tall);
    band.dots.drawScaled(separation, 0, 0, wide, tall);
  }

  /** Next to unpainted paper a pale ink is solid, or its lines and letters would break up. */
  private boolean leavesDot(SixelInk ink, int x, int y) {
    int threshold = Dither.threshold(x, rowsAbove + y);
    boolean screened = 2 * Dither.LEVELS * ink.percent() > (2 * threshold + 1) * SixelInk.SOLID;
    boolean edge = isBare(x - 1, y) || isBare(x + 1, y) || isBare(x, y - 1) || isBare(x, y + 1);
    return screened || (edge && ink.percent() >= PALEST_PERCENT);
  }

  private boolean isBare(int x, int y) {
    return y >= 0 && y < ROWS && x >= 0 && x < pixels[y].length && pixels[y][x] == null;
  }
}
