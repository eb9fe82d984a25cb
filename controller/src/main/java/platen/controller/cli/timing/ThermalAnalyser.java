package platen.controller.cli.timing;

import platen.hal.board.CutterSpec;
import platen.hal.board.Ramp;
import platen.hal.board.StepperSpec;
import platen.hal.board.ThermalSpec;
import platen.hal.io.SpiAddress;
import platen.hal.unit.Time;
import platen.sim.world.World;

/** Judges each cycle of a thermal mechanism by its steps and strobes. */
final class ThermalAnalyser implements Analyser {
  // No step takes this long.
  private static final long STANDING = 25 * Time.MILLISECOND;

  // A limit counts as reached within these margins. Firings have latching and loading between them.
  private static final double MOTOR_MARGIN = 1.04;
  private static final double HEAT_MARGIN = 1.15;
  private static final double SAME_SPEED = 1.002;

  private final ThermalSpec spec;
  private final World world;
  private final Ledger ledger;
  private final Ramp ramp;
  private final long cycleLength;
  private long place;
  private long bookedPlace;
  private boolean paperMoved;
  private long lastMotion = Time.LONG_AGO;
  private long lastFeedStep = Time.LONG_AGO;
  private long intervalBefore = Time.NEVER;
  private long burning;
  private long longestPulse;
  private int firings;
  private int mostDotsOn;

  ThermalAnalyser(ThermalSpec spec, World world, Ledger ledger, long place) {
    this.spec = spec;
    this.world = world;
    this.ledger = ledger;
    this.place = place;
    bookedPlace = place;
    ramp = spec.feed().ramp();
    cycleLength = spec.stepLength() * spec.stepsPerCycle();
  }

  @Override
  public void paperAt(long newPlace) {
    place = newPlace;
    paperMoved = true;
  }

  @Override
  public void step(String motor, long time) {
    lastMotion = time;
    CutterSpec cutter = spec.cutter();
    if (motor.equals(spec.feed().name())) {
      feedStep(time);
    } else if (time - lastFeedStep > STANDING / 2) {
      boolean blade = cutter != null && motor.equals(cutter.motor().name());
      book(blade ? Cause.CUTTER : Cause.PRESENTER, time, 0);
    }
  }

  @Override
  public void strobe(long start, long width, int dots, double amps) {
    if (dots > 0) {
      ledger.measure(Quantity.PULSE, (double) width / Time.MICROSECOND, 1);
      ledger.measure(Quantity.CURRENT, amps, (double) width);
      burning += width + spec.head().strobeToLatch();
      longestPulse = Math.max(longestPulse, width);
      firings++;
      mostDotsOn = Math.max(mostDotsOn, dots);
    }
  }

  @Override
  public void stall(long from, long until) {
    if (from - lastMotion <= STANDING) {
      book(Cause.STALL, until, 0);
      lastMotion = until;
    }
  }

  /** The sensors are read all the time, which shows that time passes while nothing moves. */
  @Override
  public void message(SpiAddress address, byte[] sent, byte[] answer, int length, int hertz) {
    if (world.clock.nanos() - lastMotion > STANDING) {
      finish();
    }
  }

  @Override
  public void finish() {
    book(ledger.whyStanding(), world.clock.nanos(), 0);
    intervalBefore = Time.NEVER;
  }

  @Override
  public int mostDotsOn() {
    return mostDotsOn;
  }

  private void feedStep(long time) {
    long interval = time - lastFeedStep;
    lastFeedStep = time;
    if (!paperMoved) {
      book(Cause.BACKLASH, time, 0);
    } else if (place % cycleLength == 0) {
      // A cycle that a stall or a stop broke into has had some of its time booked already.
      long length = time - ledger.booked();
      boolean whole = length * MOTOR_MARGIN >= ramp.interval(ramp.top()) * spec.stepsPerCycle();
      book(limitOf(interval), time, whole ? cycleLength : 0);
      bookedPlace = place;
      intervalBefore = interval;
      burning = 0;
      longestPulse = 0;
      firings = 0;
    }
    paperMoved = false;
  }

  private Cause limitOf(long interval) {
    StepperSpec feed = spec.feed();
    double rate = feed.ratePerVolt() * world.supply.volts() + feed.rateOffset();
    long length = interval * spec.stepsPerCycle();
    if (interval <= ramp.interval(ramp.top()) * MOTOR_MARGIN) {
      return Cause.TOP_SPEED;
    } else if (feed.ratePerVolt() > 0 && interval * rate <= Time.SECOND * MOTOR_MARGIN) {
      return Cause.SUPPLY;
    }
    boolean gaining = interval * SAME_SPEED < intervalBefore;
    if (gaining && interval <= ramp.interval(ramp.entryFor(intervalBefore) + 1) * SAME_SPEED) {
      return Cause.ACCELERATION;
    } else if (firings > 1 && length <= burning * HEAT_MARGIN) {
      return Cause.DOT_LIMIT;
    } else if (firings > 0
        && length <= Math.max(burning, longestPulse + spec.head().rest()) * HEAT_MARGIN) {
      return Cause.PULSE_AND_REST;
    } else if (gaining) {
      return Cause.ACCELERATION;
    }
    return interval > intervalBefore * SAME_SPEED ? Cause.BRAKING : Cause.PACING;
  }

  private void book(Cause cause, long until, long travel) {
    ledger.book(cause, until, travel, bookedPlace, cycleLength);
  }
}
