package platen.sim.thermal;

import java.util.Arrays;
import platen.hal.board.Board;
import platen.hal.board.CutterSpec;
import platen.hal.board.PresenterSpec;
import platen.hal.board.Ramp;
import platen.hal.board.SimulationSpec;
import platen.hal.board.StepperSpec;
import platen.hal.board.ThermalHeadSpec;
import platen.hal.board.ThermalSpec;
import platen.hal.unit.Time;
import platen.sim.paper.Sheet;

/**
 * Works out how fast an ideal controller could have made the paper that comes out. It looks at
 * nothing but that paper and the mechanism's limits; docs/thermal.md states the bound.
 */
final class ThermalLimit {
  private final Board board;
  private final ThermalSpec spec;
  private final Dye dye;
  private final Ramp ramp;
  private final long fastestStep;
  private final int[] dotsByNeed = new int[Dye.FULL_TONE + 1];
  private byte[] before = ThermalSheet.UNTOUCHED;
  private long nanos;
  private long running;
  private int entry = -1;
  private boolean atRest = true;
  private boolean slack = true;
  private long sinceLastCycle = Time.NEVER;
  private long lastPulse;
  private double celsius;

  ThermalLimit(Board board, ThermalSpec spec) {
    this.board = board;
    this.spec = spec;
    dye = new Dye(spec);
    StepperSpec feed = spec.feed();
    ramp = feed.ramp();
    double rate = feed.ratePerVolt() * board.power().volts() + feed.rateOffset();
    fastestStep = feed.ratePerVolt() == 0 ? 0 : (long) (Time.SECOND / rate);
    celsius = board.simulation().ambientCelsius();
  }

  /** Counts one line, or half line, given its tones on the paper and those of the next. */
  void addSlice(byte[] tones, byte[] after) {
    if (atRest) {
      // Data sheets ask for the backlash to be taken up at the starting speed.
      run(ramp.interval(0) * (slack ? spec.feed().backlashSteps() : 0));
      atRest = false;
      slack = false;
    }
    long heatStep = (tones.length == 0 ? 0 : heatTime(tones, after)) / spec.stepsPerCycle();
    long time = 0;
    for (int step = 0; step < spec.stepsPerCycle(); step++) {
      long interval = Math.max(ramp.interval(entry + 1), Math.max(fastestStep, heatStep));
      entry = Math.min(entry + 1, ramp.entryFor(interval));
      time += interval;
    }
    sinceLastCycle = tones.length > 0 ? time : Math.min(Time.NEVER, sinceLastCycle + time);
    before = tones;
    run(time);
  }

  /** Counts a cut, and the presenting of as much of the receipt as is still inside. */
  void addCut(Sheet.Edge edge, long behindRollers, CutterSpec cutter) {
    int stroke = edge == Sheet.Edge.FULL_CUT ? cutter.fullCutSteps() : cutter.partialCutSteps();
    nanos += 2 * fromRest(cutter.motor().ramp(), stroke);
    PresenterSpec presenter = spec.presenter();
    if (presenter != null) {
      long toDraw = behindRollers - presenter.grip();
      nanos += fromRest(presenter.motor().ramp(), toDraw / presenter.stepLength());
    }
    slack = true;
    stop();
  }

  /** Returns the time so far, and starts afresh with the head as warm as it now is. */
  long take(double headCelsius) {
    StepperSpec feed = spec.feed();
    double overrun = Math.max(0, running - feed.maxRun());
    long total = Math.max(nanos, running + Math.round(overrun * (1 - feed.duty()) / feed.duty()));
    nanos = 0;
    running = 0;
    celsius = headCelsius;
    stop();
    return total;
  }

  private void stop() {
    entry = -1;
    atRest = true;
    sinceLastCycle = Time.NEVER;
  }

  /** Returns the least time in which a slice's dots can be given their tones. */
  private long heatTime(byte[] tones, byte[] after) {
    ThermalHeadSpec head = spec.head();
    double lingering = Dye.lingering(Math.max(head.rest(), sinceLastCycle - lastPulse));
    Arrays.fill(dotsByNeed, 0);
    int dots = 0;
    int neediestToRepeat = -1;
    double doses = 0;
    for (int dot = 0; dot < tones.length; dot++) {
      if (tones[dot] > 0) {
        int need = Math.max(0, tones[dot] - (int) Math.round(lingering * toneAt(before, dot)));
        dotsByNeed[need]++;
        dots++;
        doses += Dye.dose(need);
        neediestToRepeat =
            toneAt(after, dot) > 0 ? Math.max(neediestToRepeat, need) : neediestToRepeat;
      }
    }
    int firings = Math.max(1, (dots + head.maxDotsOn() - 1) / head.maxDotsOn());
    double millijoules = dye.millijoules(celsius, sinceLastCycle);
    double watts = dye.watts(board.power().volts(), (double) dots / firings);
    double pulse = millijoules / watts * Time.MILLISECOND;
    lastPulse = (long) pulse;
    celsius += doses * millijoules / 1000 / board.simulation().joulesPerKelvin();
    double burning = pulse * dosesOfBestGrouping() + firings * head.strobeToLatch();
    double resting = neediestToRepeat < 0 ? 0 : pulse * Dye.dose(neediestToRepeat) + head.rest();
    return (long) Math.max(burning, resting);
  }

  /** A firing lasts as long as its neediest dot wants, so it is best to fill them in that order. */
  private double dosesOfBestGrouping() {
    double doses = 0;
    int room = 0;
    for (int need = Dye.FULL_TONE; need >= 0; need--) {
      for (room -= dotsByNeed[need]; room < 0; room += spec.head().maxDotsOn()) {
        doses += Dye.dose(need);
      }
    }
    return doses;
  }

  private static int toneAt(byte[] tones, int dot) {
    return dot < tones.length ? tones[dot] : 0;
  }

  /** Lets the motor run, and then waits for as long as the head is over its limit. */
  private void run(long time) {
    SimulationSpec air = board.simulation();
    double timeConstant = air.joulesPerKelvin() * air.kelvinPerWatt() * Time.SECOND;
    double rise = (celsius - air.ambientCelsius()) * Math.exp(-time / timeConstant);
    double most = board.thermistor().pauseCelsius() - air.ambientCelsius();
    long cooling = rise > most && most > 0 ? (long) (timeConstant * Math.log(rise / most)) : 0;
    celsius = air.ambientCelsius() + Math.min(rise, most);
    running += time;
    nanos += time + cooling;
  }

  private static long fromRest(Ramp ramp, long steps) {
    long time = Math.max(0, steps - 1 - ramp.top()) * ramp.interval(ramp.top());
    for (int entry = 0; entry < Math.min(steps - 1, ramp.top()); entry++) {
      time += ramp.interval(entry);
    }
    return time;
  }
}
