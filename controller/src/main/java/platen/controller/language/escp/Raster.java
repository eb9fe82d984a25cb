package platen.controller.language.escp;

import platen.controller.language.form.MatrixPrinter;
import platen.controller.language.form.Quality;
import platen.controller.language.table.Payload;
import platen.controller.line.Band;
import platen.hal.unit.Length;

/** Reads rows of dots as they arrive, plain or run-length coded, and hands them on in strips. */
final class Raster implements Payload {
  private static final int STRIP_ROWS = 48;
  private static final int FIRST_REPEAT_COUNTER = 128;
  private static final int REPEAT_BASE = 257;
  private static final int UNTIL_FULL = -1;

  private final MatrixPrinter printer;
  private final Band strip = new Band();
  private boolean compressed;
  private int bitsPerDot;
  private int rowBytes;
  private int rows;

  /** How many more bytes the host sends, if it said so. */
  private int bytesLeft;

  private int column;
  private int row;
  private int stripTop;
  private int literals;
  private int repeats;

  Raster(MatrixPrinter printer) {
    this.printer = printer;
  }

  /** Starts a picture on a grid. Rows of no width or pitch are read but not printed. */
  Raster begin(long pitchX, long pitchY, boolean runLength) {
    strip.grid(pitchX, pitchY, Quality.LQ_24.grid().dotDiameter());
    compressed = runLength;
    column = 0;
    row = 0;
    stripTop = 0;
    literals = 0;
    repeats = 0;
    return this;
  }

  /** Expects whole rows. With two bits a dot, every size of drop becomes the one size of dot. */
  Payload ofSize(int dots, int rowCount, int bits) {
    bitsPerDot = bits;
    rowBytes = (dots * bits + 7) / Byte.SIZE;
    rows = rowCount;
    bytesLeft = UNTIL_FULL;
    strip.dots.reset(dots, 0);
    return this;
  }

  /** Expects one row, as long as so many coded bytes make it. */
  Payload ofBytes(int count) {
    ofSize((int) Length.covering(printer.carriage.width(), strip.pitchX) + Byte.SIZE, 1, 1);
    rowBytes = Integer.MAX_VALUE;
    bytesLeft = count;
    return this;
  }

  @Override
  public boolean accept(int b) {
    decode(b);
    boolean more = bytesLeft == UNTIL_FULL ? row < rows || literals > 0 : --bytesLeft > 0;
    if (!more) {
      cutShort();
    }
    return more;
  }

  @Override
  public void cutShort() {
    long dots = bytesLeft == UNTIL_FULL ? strip.dots.width() : (long) column * Byte.SIZE;
    placeStrip();
    printer.carriage.place(printer.carriage.position() + dots * strip.pitchX);
  }

  private void decode(int b) {
    if (!compressed) {
      put(b);
    } else if (literals > 0) {
      literals--;
      put(b);
    } else if (repeats > 0) {
      for (; repeats > 0; repeats--) {
        put(b);
      }
    } else if (b < FIRST_REPEAT_COUNTER) {
      literals = b + 1;
    } else {
      repeats = REPEAT_BASE - b;
    }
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
