package platen.controller.cli.timing;

import java.util.Arrays;
import java.util.function.LongSupplier;
import platen.hal.board.Axis;
import platen.hal.board.AxisSpec;
import platen.hal.board.FrameSpec;
import platen.hal.board.ImpactSpec;
import platen.hal.io.SpiAddress;
import platen.hal.unit.Time;
import platen.sim.trace.FrameReader;
import platen.sim.world.World;

/** Judges each step of an impact mechanism by the frames that reached its drivers. */
final class ImpactAnalyser implements Analyser, FrameReader.Listener {
  // A needle that fires again within this many of its repeat times is at its limit.
  private static final double NEEDLE_MARGIN = 1.1;

  private final ImpactSpec spec;
  private final FrameSpec frames;
  private final World world;
  private final Ledger ledger;
  private final LongSupplier paperPlace;
  private final FrameReader reader;
  private final AxisSpec carriage;
  private final long fastestStep;
  private final long needleBits;
  private final long[] firedAt;
  private long needlesOn;
  private long lastChange;
  private long place;
  private boolean printing;
  private long lastStep;
  private long intervalBefore;
  private long needleAtLimit = Time.LONG_AGO;
  private Cause trend = Cause.ACCELERATION;
  private int equalSteps;
  private boolean stalled;
  private int mostDotsOn;

  /** {@code paperPlace} tells where the paper stood before the message that has just ended. */
  ImpactAnalyser(ImpactSpec spec, World world, Ledger ledger, LongSupplier paperPlace) {
    this.spec = spec;
    this.world = world;
    this.ledger = ledger;
    this.paperPlace = paperPlace;
    frames = spec.frames();
    reader = new FrameReader(frames, world.clock, this);
    carriage = spec.axis(Axis.CARRIAGE);
    fastestStep =
        frames.framesIn(carriage.ramp().interval(carriage.ramp().top())) * frames.frameTime();
    needleBits = (1L << frames.needles()) - 1;
    firedAt = new long[frames.needles()];
    Arrays.fill(firedAt, Time.LONG_AGO);
    place = paperPlace.getAsLong();
  }

  @Override
  public void message(SpiAddress address, byte[] sent, byte[] answer, int length, int hertz) {
    if (!reader.pending()) {
      finish();
    }
    reader.message(address, sent, answer, length, hertz);
  }

  /** A message goes on through a stall, so only what is left after it counts. */
  @Override
  public void stall(long from, long until) {
    if (reader.pending()) {
      stalled = true;
    } else {
      book(ledger.whyStanding() == Cause.COOLING ? Cause.COOLING : Cause.STALL, until, 0);
    }
  }

  @Override
  public void finish() {
    book(ledger.whyStanding(), world.clock.nanos(), 0);
  }

  @Override
  public int mostDotsOn() {
    return mostDotsOn;
  }

  @Override
  public void begin(long time) {
    place = paperPlace.getAsLong();
    printing = false;
  }

  @Override
  public void change(long rising, long falling, long time) {
    if (((rising | falling) & needleBits) != 0) {
      needlesChange(rising & needleBits, falling & needleBits, time);
    }
    for (long steps = rising >>> frames.needles(); steps != 0; steps &= steps - 1) {
      int bit = Long.numberOfTrailingZeros(steps);
      step(frames.axes().get(bit / 2), bit % 2 == 0, time);
    }
  }

  @Override
  public void end(long time) {
    book(Cause.CARRIAGE_TRAVEL, time, 0);
    if (stalled) {
      // It may have cost the power, and with that the rest of the message.
      book(Cause.STALL, world.clock.nanos(), 0);
    }
    stalled = false;
  }

  private void needlesChange(long rising, long falling, long time) {
    int count = Long.bitCount(needlesOn);
    if (count > 0) {
      double amps = count * spec.simulation().needleAmps();
      ledger.measure(Quantity.CURRENT, amps, (double) (time - lastChange));
      mostDotsOn = Math.max(mostDotsOn, count);
    }
    for (long rest = rising | falling; rest != 0; rest &= rest - 1) {
      int needle = Long.numberOfTrailingZeros(rest);
      long since = time - firedAt[needle];
      if ((falling >> needle & 1) != 0) {
        ledger.measure(Quantity.PULSE, (double) since / Time.MICROSECOND, 1);
      } else {
        needleAtLimit = since <= spec.needles().repeat() * NEEDLE_MARGIN ? time : needleAtLimit;
        firedAt[needle] = time;
      }
    }
    needlesOn = (needlesOn | rising) & ~falling;
    lastChange = time;
    printing = true;
  }

  private void step(Axis axis, boolean forward, long time) {
    if (axis == Axis.CARRIAGE) {
      long interval = time - lastStep;
      boolean whole = time - ledger.booked() >= interval;
      book(
          printing ? limitOf(interval, time) : Cause.CARRIAGE_TRAVEL,
          time,
          whole ? carriage.step() : 0);
      lastStep = time;
      intervalBefore = interval;
      return;
    }
    long settled = time + spec.axis(axis).settle();
    if (axis.movesPaper()) {
      ledger.book(Cause.PAPER_FEED, settled, 0, place, spec.feedStep());
      place += forward ? spec.feedStep() : -spec.feedStep();
    } else {
      book(Cause.RIBBON_AND_GAP, settled, 0);
    }
  }

  private Cause limitOf(long interval, long time) {
    if (interval <= fastestStep) {
      return Cause.TOP_SPEED;
    } else if (time - needleAtLimit <= interval + spec.needles().repeat()) {
      return Cause.NEEDLE_RATE;
    }
    // Steps fall on whole frames, so near the top of the ramp several in a row are equal.
    if (interval != intervalBefore) {
      trend = interval < intervalBefore ? Cause.ACCELERATION : Cause.BRAKING;
      equalSteps = 0;
    }
    return equalSteps++ < carriage.ramp().top() / 2 ? trend : Cause.PACING;
  }

  private void book(Cause cause, long until, long travel) {
    ledger.book(cause, until, travel, place, spec.needles().height());
  }
}
