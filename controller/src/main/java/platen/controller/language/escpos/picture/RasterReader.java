package platen.controller.language.escpos.picture;

import platen.controller.language.escpos.layout.PicturePrinter;
import platen.controller.language.escpos.layout.Planes;
import platen.controller.language.table.Payload;

/** Reads the rows of GS v 0, and prints them in strips while the rest is still on its way. */
public final class RasterReader implements Payload {
  /** Where the rows go. */
  public enum Target {
    PAPER,
    PAGE,
    NOWHERE
  }

  private static final int STRIP_ROWS = BandJoiner.BAND_ROWS;

  /** No print area is longer or wider. */
  private static final int MAX_DOTS = 4096;

  private final PicturePrinter printer;
  private final BandJoiner joiner;
  private final Planes strip = new Planes();
  private Target target = Target.NOWHERE;
  private int rowBytes;
  private int rowsLeft;
  private int wide;
  private int tall;
  private int column;
  private int row;
  private boolean oneBand;

  public RasterReader(PicturePrinter printer, BandJoiner joiner) {
    this.joiner = joiner;
    this.printer = printer;
  }

  public Payload begin(Target where, int bytesAcross, int rows, int across, int down) {
    target = where;
    rowBytes = bytesAcross;
    rowsLeft = rows;
    wide = across;
    tall = down;
    oneBand = rows == STRIP_ROWS && down == 1;
    column = 0;
    row = 0;
    strip.reset(Math.min(MAX_DOTS, Byte.SIZE * rowBytes), 0);
    if (target == Target.PAPER) {
      printer.begin(strip.width(), wide, tall);
    }
    return this;
  }

  @Override
  public boolean accept(int b) {
    if (column == 0 && row < MAX_DOTS) {
      strip.black.growTo(row + 1);
      strip.red.growTo(row + 1);
    }
    strip.black.setByte(Byte.SIZE * column++, row, b);
    if (column == rowBytes) {
      column = 0;
      row++;
      rowsLeft--;
      if (rowsLeft == 0 || (row == STRIP_ROWS && target != Target.PAGE)) {
        flush();
      }
    }
    return rowsLeft > 0;
  }

  @Override
  public void cutShort() {
    flush();
  }

  private void flush() {
    if (target == Target.PAPER) {
      joiner.beforeRows(strip.black);
      printer.add(strip);
      if (oneBand && rowsLeft == 0) {
        joiner.afterBand(strip.black);
      }
    } else if (target == Target.PAGE && strip.height() > 0) {
      printer.printUpright(strip, wide, tall);
    }
    strip.reset(strip.width(), 0);
    row = 0;
  }
}
