package platen.sim.impact;

import platen.hal.board.Axis;
import platen.hal.board.AxisSpec;
import platen.hal.board.ImpactSpec;
import platen.hal.board.Ramp;

/**
 * Adds up the least time that the mechanism's limits allow for the sheets that have come out.
 *
 * <p>Two rows cannot be struck from one position of paper and ribbon if they differ in ink, are not
 * a whole number of needle pitches apart, or are a head's height apart. The times that such rows
 * need on their own therefore add up, and so does the time to move the paper. Of all such sets of
 * rows, this finds the one that needs longest.
 */
final class ImpactLimit {
  private final ImpactSpec spec;
  private final int pitch;
  private final long feedInterval;
  private final double timePerPlace;
  private long nanos;

  ImpactLimit(ImpactSpec spec) {
    this.spec = spec;
    pitch = (int) (spec.needles().pitch() / spec.feedStep());
    Ramp feed = spec.axis(Axis.FEED).ramp();
    feedInterval = feed.interval(feed.top());
    AxisSpec carriage = spec.axis(Axis.CARRIAGE);
    Ramp ramp = carriage.ramp();
    timePerPlace = (double) ramp.interval(ramp.top()) * DotLine.RESOLUTION / carriage.step();
  }

  void add(ImpactSheet sheet) {
    nanos += sheet.length() / spec.feedStep() * feedInterval;
    int[] places = sheet.newPlaces();
    for (int band = 0; band < ImpactSpec.RIBBON_BANDS; band++) {
      for (int first = 0; first < pitch; first++) {
        nanos += slowestRows(sheet, band, first, places);
      }
    }
  }

  long take() {
    long taken = nanos;
    nanos = 0;
    return taken;
  }

  /** Picks from every {@code pitch}th row those, a head's height apart, that take longest. */
  private long slowestRows(ImpactSheet sheet, int band, int first, int[] places) {
    long[] bestUpTo = new long[spec.needles().count()];
    long best = 0;
    for (int row = first, slot = 0; row < sheet.rows(); row += pitch) {
      DotLine[] layers = sheet.row(row);
      if (layers.length > 0 && !layers[band].isEmpty()) {
        best = Math.max(best, bestUpTo[slot] + timeOf(places, layers[band].read(places)));
      }
      bestUpTo[slot] = best;
      slot = (slot + 1) % bestUpTo.length;
    }
    return best;
  }

  /** From dot to dot, the needle has to recover and the carriage has to get there. */
  private long timeOf(int[] places, int count) {
    double time = spec.axis(Axis.FEED).settle();
    for (int i = 1; i < count; i++) {
      time +=
          Math.max((double) spec.needles().repeat(), (places[i] - places[i - 1]) * timePerPlace);
    }
    return (long) time;
  }
}
