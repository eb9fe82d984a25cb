package platen.sim.impact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import platen.hal.board.Axis;
import platen.hal.board.ImpactSpec;
import platen.hal.unit.Length;
import platen.sim.world.Breach;
import platen.sim.world.Disturbance;
import platen.sim.world.World;

/**
 * The paper in the printer: fanfold on one or two tractors, or sheets from a feeder. Places are
 * feed steps, and run on from one sheet to the next whichever tractor it comes from.
 */
final class Stationery {
  // Assumed: how far behind the edge sensor paper waits at first, and where it leaves its tractor.
  private static final long WAITS_BEHIND_SENSOR = Length.millimetres(11);
  private static final long LOST_BEHIND_SENSOR = Length.millimetres(50);
  // A sheet that holds more is handed over in pieces, so that memory does not grow with the job.
  private static final long MAX_SHEET_BYTES = 32L << 20;
  private static final long LONGEST_SHEET = Length.inches(120, 1);

  private final World world;
  private final ImpactSpec spec;
  private final Consumer<ImpactSheet> tray;
  private final long step;
  private final int pitch;
  private final long edgeSteps;
  private final long waiting;
  private final long margin;
  private final long width;
  private final List<DotLine[]> rows = new ArrayList<>();
  // How far the torn edge of each tractor's paper is past the top needle.
  private final long[] pastHead = new long[2];
  private int tractor;
  private long top;
  private long end;
  private long bytes;

  Stationery(World world, ImpactSpec spec, Consumer<ImpactSheet> tray) {
    this.world = world;
    this.spec = spec;
    this.tray = tray;
    step = spec.feedStep();
    pitch = (int) (spec.needles().pitch() / step);
    edgeSteps = Length.nearest(spec.edgeToHead(), step);
    waiting = -edgeSteps - WAITS_BEHIND_SENSOR / step;
    width = world.board.paper().width();
    margin =
        (width - world.board.profile().lineWidth()) / 2 / DotLine.RESOLUTION * DotLine.RESOLUTION;
    pastHead[0] = spec.cutSheets() ? waiting : 0;
    pastHead[1] = waiting;
    setRunOut(false);
  }

  boolean runsOut() {
    return place() + world.board.paper().sensorToHead() / step >= end;
  }

  boolean coversEdgeSensor() {
    return Math.max(pastHead[0], pastHead[1]) >= -edgeSteps;
  }

  /** Brings the paper's end to its sensor, or joins a full box to it. */
  void setRunOut(boolean out) {
    long left = out ? world.board.paper().sensorToHead() : world.board.simulation().paperLength();
    end = Math.max(top, place()) + left / step;
  }

  void move(Axis axis, long steps) {
    tractor = axis == Axis.FEED ? 0 : 1;
    pastHead[tractor] += steps;
    if (Math.min(pastHead[0], pastHead[1]) >= -edgeSteps) {
      world.violations.add(Breach.PAPER_JAMMED, "paper was loaded onto the other tractor's");
    }
    if (pastHead[tractor] < -edgeSteps - LOST_BEHIND_SENSOR / step) {
      world.violations.add(Breach.PAPER_JAMMED, "paper was drawn back out of its tractor");
    }
    if (bytes > MAX_SHEET_BYTES || pastHead[tractor] * step > LONGEST_SHEET) {
      part(pastHead[tractor]);
    }
  }

  /** Takes a needle's blow, {@code x} right of the first printable column. */
  void strike(long x, int needle, int band) {
    long row = pastHead[tractor] + (long) needle * pitch;
    long across = x + margin + DotLine.RESOLUTION / 2;
    if (row < 0 || top + row >= end || across < 0 || across >= width) {
      world.violations.add(Breach.FIRE_WITHOUT_PAPER, "a needle struck the bare platen");
      return;
    }
    while (rows.size() <= row) {
      rows.add(ImpactSheet.BLANK_ROW);
    }
    DotLine[] layers = rows.get((int) row);
    if (layers.length == 0) {
      layers = new DotLine[ImpactSheet.LAYERS];
      Arrays.fill(layers, DotLine.EMPTY);
      rows.set((int) row, layers);
    }
    int place = (int) (across / DotLine.RESOLUTION);
    if (!mark(layers, band, place)) {
      mark(layers, band + ImpactSpec.RIBBON_BANDS, place);
    }
  }

  void tearAt(long place) {
    part(Length.nearest(place, step) - top);
    if (spec.cutSheets()) {
      pastHead[tractor] = waiting;
    }
  }

  /** Hands over what a broken job has left, unless that is still under the head. */
  void takePrinted() {
    if (!rows.isEmpty() && pastHead[tractor] >= (long) pitch * spec.needles().count()) {
      long fedOut = pastHead[tractor];
      tray.accept(sheet(Math.max(fedOut, rows.size())));
    }
    if (!world.has(Disturbance.PAPER_OUT)) {
      setRunOut(false);
    }
  }

  /** Returns a copy of the last {@code length} of the form, down to the lowest needle. */
  ImpactSheet copy(long length) {
    long to = Math.max(0, pastHead[tractor] + (long) pitch * spec.needles().count());
    long from = Math.max(0, to - length / step);
    List<DotLine[]> copies =
        rows.stream()
            .limit(to)
            .skip(from)
            .map(row -> Arrays.stream(row).map(DotLine::copy).toArray(DotLine[]::new))
            .toList();
    return new ImpactSheet(spec, width, margin, top + from, to - from, copies, 0);
  }

  private boolean mark(DotLine[] layers, int layer, int place) {
    if (layers[layer].isEmpty()) {
      layers[layer] = new DotLine((int) (width / DotLine.RESOLUTION) + 1);
      bytes += layers[layer].bytes();
    }
    return layers[layer].mark(place);
  }

  private void part(long length) {
    if (length > 0) {
      ImpactSheet sheet = sheet(length);
      top += length;
      pastHead[tractor] -= length;
      tray.accept(sheet);
    }
  }

  private ImpactSheet sheet(long length) {
    List<DotLine[]> piece = rows.subList(0, (int) Math.min(length, rows.size()));
    ImpactSheet sheet = new ImpactSheet(spec, width, margin, top, length, piece, bytes);
    piece.clear();
    bytes = 0;
    return sheet;
  }

  private long place() {
    return top + pastHead[tractor];
  }
}
