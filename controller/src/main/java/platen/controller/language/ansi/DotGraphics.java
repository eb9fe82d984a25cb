package platen.controller.language.ansi;

import platen.controller.font.NeedleGrid;
import platen.controller.language.matrix.BitImage;
import platen.controller.language.matrix.MatrixPrinter;
import platen.controller.language.table.CommandTable;
import platen.controller.language.table.Shape;
import platen.controller.line.Band;
import platen.controller.raster.Bitmap;
import platen.hal.unit.Length;

/**
 * Dot graphics mode, in which each byte's low six bits are dots, the lowest on top. Controls and
 * sequences go on working, and only ST ends it.
 */
final class DotGraphics {
  private static final int BITS = 6;
  private static final int WIRES = 24;
  private static final int BYTES_PER_TALL_COLUMN = WIRES / BITS;

  /** The first of the three wires, of 24, that each bit of a 6-bit column fires. */
  private static final int[] FIRST_WIRES = {0, 2, 5, 7, 10, 12};

  private static final int WIRES_PER_BIT = 3;

  /** A mode of GRM, with its columns an inch without and with AGM. */
  private enum Mode {
    SINGLE(72, 60, false),
    DOUBLE(144, 120, false),
    TRIPLE(216, 180, false),
    TALL(180, 180, true),
    TALL_VIRTUAL(360, 360, true);

    private final int across;
    private final int acrossWithAgm;
    private final boolean tall;

    Mode(int across, int acrossWithAgm, boolean tall) {
      this.across = across;
      this.acrossWithAgm = acrossWithAgm;
      this.tall = tall;
    }
  }

  boolean oneWay;

  private final MatrixPrinter printer;
  private final Rendition rendition;
  private final Settings settings;
  private final Band run = new Band();
  private final Bitmap columns = new Bitmap();
  private Mode mode = Mode.SINGLE;
  private boolean chosenInThisJob;
  private boolean active;
  private int count;
  private int column;
  private int bytesOfColumn;

  DotGraphics(MatrixPrinter printer, Rendition rendition, Settings settings) {
    this.printer = printer;
    this.rendition = rendition;
    this.settings = settings;
  }

  static void addTo(CommandTable<Ansi> table) {
    table.group("Graphics");
    Sequences.add(table, "(p1) q", "Select graphics density (GRM)", DotGraphics::select);
    table.add(
        "ESC P",
        "data... ST",
        "Dot graphics or sixel picture (DCS)",
        Shape.fixed(0),
        (p, a) -> {
          // A host that has chosen a density means the printer's own graphics, whatever follows.
          if (p.settings.sixel() && !p.graphics.chosenInThisJob) {
            a.thenRead(new DeviceControlString(p));
          } else {
            p.graphics.enter();
          }
        });
  }

  boolean isActive() {
    return active;
  }

  void enter() {
    active = true;
    column = 0;
    bytesOfColumn = 0;
    rendition.sixBitLines = !mode.tall;
    rendition.apply();
  }

  void leave() {
    if (active) {
      place();
      active = false;
      rendition.sixBitLines = false;
      rendition.apply();
    }
  }

  void reset() {
    leave();
    mode = Mode.SINGLE;
    oneWay = false;
  }

  void endJob() {
    leave();
    chosenInThisJob = false;
  }

  void discard() {
    count = 0;
    leave();
  }

  void add(int b) {
    column |= (b & ((1 << BITS) - 1)) << (BITS * bytesOfColumn++);
    if (!mode.tall || bytesOfColumn == BYTES_PER_TALL_COLUMN) {
      addColumn();
      column = 0;
      bytesOfColumn = 0;
    }
  }

  /** Puts the columns so far on the line. */
  void place() {
    if (count == 0) {
      return;
    }
    run.dots.reset(count, columns.height());
    run.dots.draw(columns, 0, 0);
    if (mode == Mode.TALL_VIRTUAL) {
      BitImage.dropAdjacentDots(run.dots);
    }
    run.oneWay = oneWay;
    printer.placeAndAdvance(run);
    count = 0;
  }

  private static void select(Ansi p, Parameters n) {
    Mode mode =
        switch (n.at(0)) {
          case 0 -> Mode.SINGLE;
          case 1 -> Mode.DOUBLE;
          case 3 -> Mode.TRIPLE;
          case 10 -> Mode.TALL;
          case 11 -> Mode.TALL_VIRTUAL;
          default -> null;
        };
    if (mode == null) {
      p.ignore("graphics density", n.at(0));
      return;
    }
    p.graphics.mode = mode;
    p.graphics.chosenInThisJob = true;
    if (p.graphics.active) {
      p.graphics.enter();
    }
  }

  private void addColumn() {
    NeedleGrid grid = mode.tall ? NeedleGrid.LQ_24 : rendition.needles();
    if (count == 0) {
      long pitch = Length.inches(1, settings.agm() ? mode.acrossWithAgm : mode.across);
      run.grid(pitch, grid.rowPitch(), grid.dotDiameter());
      columns.reset((int) (printer.carriage.width() / pitch) + 2, grid.rows());
    }
    // The last column lies off the carriage. It gathers all beyond, for the printer to warn of.
    count = Math.min(count + 1, columns.width());
    boolean spread = !mode.tall && grid.rows() == WIRES;
    for (int rest = column; rest != 0; rest &= rest - 1) {
      int bit = Integer.numberOfTrailingZeros(rest);
      columns.fill(count - 1, spread ? FIRST_WIRES[bit] : bit, 1, spread ? WIRES_PER_BIT : 1);
    }
  }
}
