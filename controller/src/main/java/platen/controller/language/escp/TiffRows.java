package platen.controller.language.escp;

import platen.controller.language.matrix.Carriage;
import platen.controller.language.matrix.MatrixPrinter;
import platen.controller.language.table.Payload;
import platen.controller.line.Band;
import platen.controller.line.Colour;
import platen.controller.raster.Bitmap;
import platen.hal.unit.Length;

/**
 * The raster row that binary commands build up, once for each ink. In delta-row mode it outlives
 * its printing, and the host sends only what differs in the next.
 */
final class TiffRows implements Payload {
  // Light inks go first, as they would otherwise pick up the dark ones from the paper.
  private static final Colour[] INKS = {Colour.YELLOW, Colour.MAGENTA, Colour.CYAN, Colour.BLACK};

  private final MatrixPrinter printer;
  private final Band[] rows = {new Band(), new Band(), new Band(), new Band()};
  private final RunLength runLength = new RunLength(this::put);
  private boolean delta;
  private int bytesLeft;

  TiffRows(MatrixPrinter printer) {
    this.printer = printer;
  }

  void begin(long pitchX, long pitchY, boolean deltaRows) {
    delta = deltaRows;
    // The spare bytes take whatever is sent past the carriage's end, so that it is reported.
    int dots = (int) Length.covering(printer.carriage.width(), pitchX) + 2 * Byte.SIZE;
    for (Band row : rows) {
      row.grid(pitchX, pitchY, Raster.DOT_DIAMETER).dots.reset(dots, 1);
    }
  }

  /** Returns the reader of so many coded bytes, which go into the row at the print position. */
  Payload transfer(int bytes) {
    runLength.reset();
    bytesLeft = bytes;
    return this;
  }

  @Override
  public boolean accept(int b) {
    runLength.accept(b);
    return --bytesLeft > 0;
  }

  /** Prints the row in every ink, and returns the carriage. */
  void print() {
    Colour selected = printer.style.colour;
    printer.carriageReturn();
    for (int i = 0; i < INKS.length; i++) {
      if (!rows[i].dots.isBlank()) {
        printer.style.colour = INKS[i];
        printer.place(rows[i]);
      }
    }
    printer.style.colour = selected;
    printer.printLine();
    if (!delta) {
      clearAll();
    }
  }

  void clearSelected() {
    clear(selected().dots);
  }

  void clearAll() {
    for (Band row : rows) {
      clear(row.dots);
    }
  }

  private void put(int b) {
    Carriage carriage = printer.carriage;
    Band row = selected();
    int x = (int) Length.nearest(carriage.position() - carriage.left(), row.pitchX);
    if (delta) {
      row.dots.erase(x, 0, Byte.SIZE, 1);
    }
    row.dots.setByte(x, 0, b);
    carriage.place(carriage.position() + Byte.SIZE * row.pitchX);
  }

  /** A mixed colour that ESC r chose beforehand prints black. */
  private Band selected() {
    int ink = 0;
    while (ink < INKS.length - 1 && INKS[ink] != printer.style.colour) {
      ink++;
    }
    return rows[ink];
  }

  private static void clear(Bitmap row) {
    row.reset(row.width(), 1);
  }
}
