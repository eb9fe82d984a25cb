package platen.sim.impact;

import platen.hal.board.Axis;
import platen.hal.board.AxisSpec;
import platen.hal.board.ImpactSpec;

/**
 * Adds up the least time that the mechanism's limits allow for the sheets that have come out.
 *
 * <p>Two rows cannot be struck from one position of paper and ribbon if they differ in ink, are not
 * a whole number of needle pitches apart, or are a head's height apart. The times that such rows
 * need on their own therefore add up, and so does the time to move the paper. The slowest set of
 * rows is sought twice: for the line as a whole, and for each step of the carriage on its own. Each
 * search gives a lower bound, and the higher one counts.
 */
final class ImpactLimit {
  private final ImpactSpec spec;
  private final int pitch;
  private final long feedInterval;
  private final long settle;
  private final RowDemand demand;
  private final SlowestRows stops;
  private final SlowestRows wholeRows;
  private final SlowestRows byStep;
  private final float[] one = new float[1];
  private long nanos;

  ImpactLimit(ImpactSpec spec, long paperWidth) {
    this.spec = spec;
    pitch = (int) (spec.needles().pitch() / spec.feedStep());
    AxisSpec feed = spec.axis(Axis.FEED);
    feedInterval = feed.ramp().interval(feed.ramp().top());
    settle =
        Math.min(
            feed.settle(), spec.axis(spec.has(Axis.RIBBON) ? Axis.RIBBON : Axis.FEED).settle());
    demand = new RowDemand(spec, paperWidth);
    stops = new SlowestRows(spec.needles().count(), 1);
    wholeRows = new SlowestRows(spec.needles().count(), 1);
    byStep = new SlowestRows(spec.needles().count(), demand.steps());
  }

  void add(ImpactSheet sheet) {
    nanos += sheet.length() / spec.feedStep() * feedInterval;
    int[] places = sheet.newPlaces();
    for (int band = 0; band < ImpactSpec.RIBBON_BANDS; band++) {
      for (int first = 0; first < pitch; first++) {
        addRows(sheet, band, first, places);
      }
    }
  }

  long take() {
    long taken = nanos;
    nanos = 0;
    return taken;
  }

  /** Counts every {@code pitch}th row of one ink. */
  private void addRows(ImpactSheet sheet, int band, int first, int[] places) {
    for (int row = first; row < sheet.rows(); row += pitch) {
      DotLine[] layers = sheet.row(row);
      if (layers.length > 0 && !layers[band].isEmpty()) {
        int count = layers[band].read(places);
        one[0] = settle;
        stops.add(row / pitch, one);
        one[0] = demand.inAll(places, count);
        wholeRows.add(row / pitch, one);
        byStep.add(row / pitch, demand.byStep(places, count));
      }
    }
    nanos += stops.take() + Math.max(wholeRows.take(), byStep.take());
  }
}
