package platen.hal.device;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BooleanSupplier;
import platen.hal.board.Ramp;
import platen.hal.board.StepperSpec;
import platen.hal.io.Clock;
import platen.hal.io.Hardware;
import platen.hal.timeline.Device;
import platen.hal.timeline.Event;
import platen.hal.timeline.Operation;
import platen.hal.timeline.Timeline;
import platen.hal.unit.Time;

/**
 * A stepper motor. Whatever was planned, it takes no step sooner than its ramp allows after the
 * step that it really took before, so after a stall it rejoins the ramp by itself. It energises its
 * coils before the first step, and releases them when the hold time has passed.
 *
 * <p>The {@code plan} methods belong to the main loop.
 */
public final class Stepper implements Device {
  // A step this late still counts as on time; else jitter would keep the motor off its top speed.
  private static final long JITTER = 3 * Time.MICROSECOND;

  // Writing the pins of one step takes less than this, unless the thread was stalled.
  private static final long PIN_TIME = 30 * Time.MICROSECOND;

  // Covers the ADC's error, and a supply that sags between two readings.
  private static final double SUPPLY_MARGIN_VOLTS = 0.1;
  private static final long SLOWEST = 20 * Time.MILLISECOND;

  // Ramp entries: the hold before the first step, and that step, both take entry 0's time.
  private static final int AT_REST = -2;

  private final StepperSpec spec;
  private final Ramp ramp;
  private final Clock clock;
  private final Timeline timeline;
  private final Sensors sensors;
  private final Windings windings;
  private final Operation move = new Move(() -> false);
  private final AtomicLong position = new AtomicLong();
  private final AtomicInteger slack = new AtomicInteger();
  private Runnable afterStep = () -> {};
  private boolean forward;
  private int reached = AT_REST;
  private long lastStep = Time.LONG_AGO;
  private long lastStepEarliest = Time.LONG_AGO;
  private long nextStep = Time.LONG_AGO;
  private volatile boolean energised;

  Stepper(Hardware hardware, StepperSpec spec, Timeline timeline, Sensors sensors) {
    this.spec = spec;
    this.ramp = spec.ramp();
    this.clock = hardware.clock();
    this.timeline = timeline;
    this.sensors = sensors;
    this.windings = Windings.of(hardware, spec.drive());
    slack.set(spec.backlashSteps());
  }

  /** Plans steps (backwards if negative), each at least {@code interval} after the one before. */
  public void planMove(int steps, long interval) {
    timeline.add(move, interval, steps);
  }

  /** Plans a move that ends early once {@code arrived}, asked on the player's thread, says so. */
  public void planSeek(int maxSteps, long interval, BooleanSupplier arrived) {
    timeline.add(new Move(arrived), interval, maxSteps);
  }

  /** Returns the steps that have moved the load, forward less backward. */
  public long position() {
    return position.get();
  }

  /** Returns how many forward steps the gears may still swallow. They count for no position. */
  public int slack() {
    return slack.get();
  }

  /** Notes that the gears have been disturbed. The timeline must be empty. */
  public void loosen() {
    slack.set(spec.backlashSteps());
  }

  public boolean energised() {
    return energised;
  }

  /** Returns the time of a step at top speed, on the present supply. */
  public long shortestInterval() {
    long fastest = ramp.interval(ramp.top());
    if (spec.ratePerVolt() == 0) {
      return fastest;
    }
    double volts = sensors.supplyVolts() - SUPPLY_MARGIN_VOLTS;
    double rate = Math.max(1, spec.ratePerVolt() * volts + spec.rateOffset());
    return Math.max(fastest, Math.min(SLOWEST, (long) (Time.SECOND / rate)));
  }

  /** Has {@code watcher} run on the player's thread after each step. Call it before playing. */
  void afterEachStep(Runnable watcher) {
    afterStep = watcher;
  }

  @Override
  public void tick(long now) {
    // Letting go before a step that is slower than the hold time would start it over for ever.
    if (energised && now - lastStep >= spec.hold() && now > nextStep + Time.MILLISECOND) {
      makeSafe();
    }
  }

  @Override
  public void makeSafe() {
    windings.release();
    energised = false;
  }

  private void step(boolean ahead, long now) {
    windings.step(ahead);
    // A stall may have fallen before the pins changed or after, so assume the worst of both.
    long done = clock.nanos();
    long latest = done - now > PIN_TIME || ahead != forward ? done : now;
    int entry = ahead == forward ? ramp.entryFor(latest - lastStepEarliest - JITTER) : -1;
    reached = Math.min(reached + 1, entry);
    lastStepEarliest = now;
    lastStep = latest;
    forward = ahead;
    if (ahead && slack.get() > 0) {
      slack.decrementAndGet();
    } else {
      position.addAndGet(ahead ? 1 : -1);
    }
    afterStep.run();
  }

  /** The event's count is the steps still to go, and its amount the planned interval. */
  private final class Move implements Operation {
    private final BooleanSupplier arrived;

    Move(BooleanSupplier arrived) {
      this.arrived = arrived;
    }

    @Override
    public long dueAt(Event event, long now) {
      if (!energised || event.count == 0) {
        return now;
      }
      boolean ahead = event.count > 0;
      long allowed = ramp.interval(ahead == forward ? reached + 1 : 0);
      long limit = Math.max(shortestInterval(), ahead ? 0 : spec.reverseInterval());
      nextStep = lastStep + Math.max(Math.min(event.amount, SLOWEST), Math.max(allowed, limit));
      return nextStep;
    }

    @Override
    public boolean perform(Event event, long now) {
      if (event.count == 0 || arrived.getAsBoolean()) {
        return true;
      }
      if (!energised) {
        windings.energise();
        energised = true;
        reached = AT_REST;
        lastStep = clock.nanos();
        return false;
      }
      step(event.count > 0, now);
      event.count -= Integer.signum(event.count);
      return event.count == 0;
    }
  }
}
