package platen.controller.supervisor;

import java.util.List;
import platen.controller.engine.PrintEngine;
import platen.controller.status.Condition;
import platen.controller.status.Fault;
import platen.controller.status.Policy;
import platen.controller.status.PrinterStatus;
import platen.controller.task.Task;
import platen.hal.board.PowerSpec;
import platen.hal.board.Sense;
import platen.hal.board.ThermistorSpec;
import platen.hal.device.Devices;
import platen.hal.device.Sensors;
import platen.hal.unit.Time;

/**
 * The fault state machine. A fault ends in one of three ways: by itself when its cause has gone
 * (paper, heat, supply, and mostly the cover), by {@link #recover} (the jams, which engines raise),
 * or only with a restart (the thermistor, and a shutdown).
 */
public final class Supervisor implements Task {
  private static final long PERIOD = 4 * Time.MILLISECOND;

  // Reflective sensors glitch; their makers ask for two readings 10 ms apart.
  private static final long CONFIRM = 10 * Time.MILLISECOND;

  // Gives the operator's fingers time to leave before anything moves.
  private static final long ALL_CLEAR = 200 * Time.MILLISECOND;

  // A reading this close to a limit is within the ADC's error of it.
  private static final double SUPPLY_TOLERANCE = 0.005;

  private static final List<Fault> JAMS =
      List.of(Fault.CUTTER_JAM, Fault.PRESENTER_JAM, Fault.CARRIAGE_JAM, Fault.MARK_NOT_FOUND);

  private final Devices devices;
  private final Sensors sensors;
  private final PrinterStatus status;
  private final Policy policy;
  private final PrintEngine engine;
  private final Debounce paperOut;
  private final Debounce coverOpen;
  private final Debounce nearEnd1;
  private final Debounce nearEnd2;
  private final Debounce supplyLow = new Debounce(false, 0, ALL_CLEAR);
  private final Debounce supplyHigh = new Debounce(false, 0, ALL_CLEAR);
  private boolean coverAwaitsCommand;
  private long placeAtNearEnd;
  private long nextLook;

  public Supervisor(Devices devices, PrinterStatus status, Policy policy, PrintEngine engine) {
    this.devices = devices;
    this.sensors = devices.sensors();
    this.status = status;
    this.policy = policy;
    this.engine = engine;
    paperOut = new Debounce(sensors.active(Sense.PAPER_OUT), CONFIRM, ALL_CLEAR);
    coverOpen = new Debounce(sensors.active(Sense.COVER_OPEN), 0, ALL_CLEAR);
    nearEnd1 = new Debounce(sensors.active(Sense.NEAR_END_1), CONFIRM, CONFIRM);
    nearEnd2 = new Debounce(sensors.active(Sense.NEAR_END_2), CONFIRM, CONFIRM);
  }

  @Override
  public long run(long now) {
    if (now >= nextLook) {
      nextLook = now + PERIOD;
      devices.power().heartbeat(now);
      watchPaper(now);
      watchCover(now);
      watchHead();
      watchSupply(now);
      status.set(Fault.SHUT_DOWN, devices.player().shutdownCause() != null);
      status.set(Condition.PAPER_IN_PRESENTER, sensors.active(Sense.PRESENTER_PAPER));
      status.set(Condition.DRAWER_SENSE, sensors.active(Sense.DRAWER_SENSE));
    }
    return nextLook;
  }

  @Override
  public boolean idle() {
    return true;
  }

  /** Clears the faults that wait for it. One whose cause is still there comes back. */
  public void recover() {
    JAMS.forEach(jam -> status.set(jam, false));
    if (!sensors.active(Sense.COVER_OPEN)) {
      coverAwaitsCommand = false;
    }
  }

  private void watchPaper(long now) {
    status.set(Fault.PAPER_OUT, paperOut.update(sensors.active(Sense.PAPER_OUT), now));
    boolean enabled = policy.nearEndSensorsEnabled;
    boolean low = nearEnd1.update(sensors.active(Sense.NEAR_END_1), now) && enabled;
    boolean lower = nearEnd2.update(sensors.active(Sense.NEAR_END_2), now) && enabled;
    if (!status.is(Condition.NEAR_END_1)) {
      placeAtNearEnd = engine.paperPlace();
    }
    status.set(Condition.NEAR_END_1, low);
    status.set(Condition.NEAR_END_2, lower);
    boolean restUsed = low && engine.paperPlace() - placeAtNearEnd >= policy.paperAfterNearEnd;
    status.set(
        Fault.PAPER_NEAR_END,
        (policy.stopAtNearEnd1 && restUsed) || (policy.stopAtNearEnd2 && lower));
  }

  private void watchCover(long now) {
    boolean open = coverOpen.update(sensors.active(Sense.COVER_OPEN), now);
    if (open && !status.has(Fault.COVER_OPEN)) {
      coverAwaitsCommand =
          policy.coverNeedsRecovery || (policy.coverNeedsRecoveryWhenPrinting && !engine.idle());
    }
    status.set(Fault.COVER_OPEN, open || coverAwaitsCommand);
    status.set(Condition.AWAITING_RECOVERY, !open && coverAwaitsCommand);
  }

  private void watchHead() {
    ThermistorSpec limits = devices.board().thermistor();
    double celsius = sensors.headCelsius();
    if (!sensors.thermistorSound()) {
      status.set(Fault.THERMISTOR, true);
    }
    boolean hot = status.has(Fault.HEAD_HOT);
    status.set(Fault.HEAD_HOT, celsius > (hot ? limits.resumeCelsius() : limits.pauseCelsius()));
  }

  private void watchSupply(long now) {
    PowerSpec limits = devices.board().power();
    double volts = sensors.supplyVolts();
    boolean low = volts < limits.minVolts() * (1 - SUPPLY_TOLERANCE);
    boolean high = volts > limits.maxVolts() * (1 + SUPPLY_TOLERANCE);
    status.set(Fault.SUPPLY_LOW, supplyLow.update(low, now));
    status.set(Fault.SUPPLY_HIGH, supplyHigh.update(high, now));
  }
}
