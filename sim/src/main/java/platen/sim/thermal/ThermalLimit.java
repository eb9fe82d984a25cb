package platen.sim.thermal;

import platen.hal.board.CutterSpec;
import platen.hal.board.Ramp;
import platen.hal.board.ThermalSpec;
import platen.sim.paper.Sheet;

/** Adds up the least time that the motors' ramps allow for the paper that has come out. */
final class ThermalLimit {
  private final ThermalSpec spec;
  private long nanos;

  ThermalLimit(ThermalSpec spec) {
    this.spec = spec;
  }

  /** Counts one run of the paper, and the cut that ended it. */
  void add(long length, Sheet.Edge edge) {
    nanos += fromRest(spec.feed().ramp(), length / spec.stepLength());
    CutterSpec cutter = spec.cutter();
    if (cutter != null && edge != Sheet.Edge.TORN) {
      int stroke = edge == Sheet.Edge.FULL_CUT ? cutter.fullCutSteps() : cutter.partialCutSteps();
      nanos += 2 * fromRest(cutter.motor().ramp(), stroke);
    }
  }

  long take() {
    long taken = nanos;
    nanos = 0;
    return taken;
  }

  private static long fromRest(Ramp ramp, long steps) {
    long time = Math.max(0, steps - 1 - ramp.top()) * ramp.interval(ramp.top());
    for (int entry = 0; entry < Math.min(steps - 1, ramp.top()); entry++) {
      time += ramp.interval(entry);
    }
    return time;
  }
}
