package platen.controller.language.escp;

import platen.controller.language.matrix.MatrixPrinter;
import platen.controller.language.matrix.Quality;
import platen.controller.language.table.Payload;
import platen.controller.line.Band;

/** Reads rows of dots as they arrive, plain or run-length coded, and hands them on in strips. */
final class Raster implements Payload {
  static final long DOT_DIAMETER = Quality.LQ_24.grid().dotDiameter();

  private static final int STRIP_ROWS = 48;

  private final MatrixPrinter printer;
  private final Band strip = new Band();
  private final RunLength runLength = new RunLength(this::put);
  private boolean compressed;
  private int bitsPerDot;
  private int rowBytes;
  private int rows;
  private int column;
  private int row;
  private int stripTop;

  Raster(MatrixPrinter printer) {
    this.printer = printer;
  }

  /** Starts a picture. With two bits a dot, every size of drop becomes the one size of dot. */
  Payload begin(long pitchX, long pitchY, int dots, int rowCount, int bits, boolean coded) {
    strip.grid(pitchX, pitchY, DOT_DIAMETER).dots.reset(dots, 0);
    runLength.reset();
    compressed = coded;
    bitsPerDot = bits;
    rowBytes = (dots * bits + 7) / Byte.SIZE;
    rows = rowCount;
    column = 0;
    row = 0;
    stripTop = 0;
    return this;
  }

  @Override
  public boolean accept(int b) {
    if (compressed) {
      runLength.accept(b);
    } else {
      put(b);
    }
    boolean more = row < rows || !runLength.betweenRuns();
    if (!more) {
      cutShort();
    }
    return more;
  }

  @Override
  public void cutShort() {
    placeStrip();
    printer.carriage.place(printer.carriage.position() + strip.dots.width() * strip.pitchX);
  }

  private void put(int b) {
    if (b != 0 && row < rows) {
      strip.dots.growTo(row - stripTop + 1);
      int x = column * (Byte.SIZE / bitsPerDot);
      strip.dots.setByte(x, row - stripTop, bitsPerDot == 1 ? b : dotsOfPairs(b));
    }
    if (++column == rowBytes) {
      column = 0;
      if (++row - stripTop == STRIP_ROWS) {
        placeStrip();
      }
    }
  }

  private void placeStrip() {
    strip.top = stripTop * strip.pitchY;
    if (strip.dots.height() > 0) {
      if (strip.pitchX > 0 && strip.pitchY > 0 && strip.top < PageCommands.MAX_PAGE) {
        printer.place(strip);
      } else {
        printer
            .context
            .log()
            .warn("raster rows with no resolution, or past 22 inches, are skipped");
      }
    }
    stripTop = row;
    strip.dots.reset(strip.dots.width(), 0);
  }

  /** Returns a bit for each pair of bits that is not zero, in the high half of a byte. */
  private static int dotsOfPairs(int b) {
    int dots = 0;
    for (int pair = 0; pair < 4; pair++) {
      dots |= ((b >> (2 * pair)) & 3) == 0 ? 0 : 0x10 << pair;
    }
    return dots;
  }
}
