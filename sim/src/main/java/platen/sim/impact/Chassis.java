package platen.sim.impact;

import java.util.Locale;
import java.util.function.BooleanSupplier;
import platen.hal.board.Axis;
import platen.hal.board.AxisSpec;
import platen.hal.board.ImpactSimulationSpec;
import platen.hal.board.ImpactSpec;
import platen.hal.board.Sense;
import platen.hal.unit.Length;
import platen.hal.unit.Time;
import platen.sim.world.Breach;
import platen.sim.world.Disturbance;
import platen.sim.world.World;

/** The motors with their end stops and switches, and how they and the needles get along. */
final class Chassis implements FrameCircuit.Drivers {
  // Assumed: where the loads happen to stand at power-on, as a share of their travel.
  private static final double FOUND_AT = 0.3;
  // Assumed: a carriage without drive rolls this many times as far as one that is braked.
  private static final int COASTING = 2;

  private final World world;
  private final ImpactSpec spec;
  private final Axis[] axes;
  private final AxisSpec[] limits;
  private final FrameMotor[] motors;
  private final FrameMotor carriage;
  private final Stationery paper;
  private final Needles needles;
  private final FrameCircuit circuit;
  private final int needleCount;
  private final long needleBits;
  private long steadyFrom = Time.LONG_AGO;
  private long flight;
  private int band;
  private boolean onBand = true;
  private boolean jammed;

  Chassis(World world, ImpactSpec spec, Stationery paper) {
    this.world = world;
    this.spec = spec;
    this.paper = paper;
    axes = spec.frames().axes().toArray(Axis[]::new);
    limits = new AxisSpec[axes.length];
    motors = new FrameMotor[axes.length];
    flight = spec.simulation().flight();
    for (int i = 0; i < axes.length; i++) {
      limits[i] = spec.axis(axes[i]);
      FrameMotor motor =
          new FrameMotor(world, spec, axes[i], (long) (FOUND_AT * limits[i].travel()));
      motors[i] = motor;
      if (!axes[i].movesPaper()) {
        sense(axes[i].reference(), () -> motor.position() <= 0);
        follow(i);
      }
    }
    carriage = motors[0];
    needles = new Needles(world, spec, paper);
    needleCount = spec.needles().count();
    needleBits = (1L << needleCount) - 1;
    circuit = new FrameCircuit(world, spec.frames(), this);
    sense(Sense.PAPER_OUT, paper::runsOut);
    sense(Sense.PAPER_EDGE, paper::coversEdgeSensor);
    world.beforeDisturbance(this::disturb);
  }

  /** Brings every part up to the present. */
  void settle() {
    circuit.settle();
    needles.warmHead();
  }

  @Override
  public void change(long rising, long falling, long time) {
    needles.release(falling & needleBits, time);
    if ((rising & needleBits) != 0) {
      fire(rising & needleBits, time);
    }
    for (long steps = rising >>> needleCount; steps != 0; steps &= steps - 1) {
      int bit = Long.numberOfTrailingZeros(steps);
      if (bit / 2 < axes.length) {
        step(bit / 2, bit % 2 == 0 ? 1 : -1, time);
      }
    }
    if (jammed && (rising >>> needleCount & 3) != 0) {
      // The carriage's driver reports the stall to the gate.
      circuit.trip();
    }
  }

  @Override
  public void end(long bits, long time) {
    needles.release(bits & needleBits, time + spec.needles().oneShot());
    landStanding();
    for (FrameMotor motor : motors) {
      motor.stop();
    }
  }

  @Override
  public boolean needleInFlight() {
    return needles.inFlight();
  }

  @Override
  public void cut() {
    landStanding();
    pushCarriage((long) COASTING * carriage.cut() * carriage.direction());
    for (FrameMotor motor : motors) {
      motor.cut();
    }
  }

  private void fire(long bits, long time) {
    if (time < steadyFrom) {
      world.violations.add(
          Breach.FIRE_WHILE_MOVING, "a needle fired before paper, ribbon and gap had settled");
    }
    if (!onBand) {
      world.violations.add(Breach.RIBBON_BETWEEN_BANDS, "a needle fired between two colours");
    }
    needles.fire(bits, time, flight);
  }

  private void step(int index, int sign, long time) {
    FrameMotor motor = motors[index];
    if (motor == carriage) {
      stepCarriage(sign, time);
      return;
    }
    long before = motor.position();
    needles.land(time, headPlace(), time, headPlace(), band);
    if (needles.inFlight()) {
      world.violations.add(
          Breach.FIRE_WHILE_MOVING, "paper, ribbon or gap moved while a needle was on its way");
    }
    motor.step(sign, time);
    steadyFrom = Math.max(steadyFrom, time + limits[index].settle());
    if (axes[index].movesPaper()) {
      paper.move(axes[index], motor.position() - before);
    } else {
      checkEnds(index);
      follow(index);
    }
  }

  private void stepCarriage(int sign, long time) {
    if (jammed && !needles.inFlight()) {
      return;
    }
    long began = carriage.lastStep();
    long from = headPlace();
    boolean goesOn = sign == carriage.direction() && time - began < Time.SECOND;
    carriage.step(sign, time);
    checkEnds(0);
    needles.land(began, from, time, goesOn ? headPlace() : from, band);
  }

  private void checkEnds(int index) {
    if (motors[index].confine(-limits[index].overtravel(), limits[index].travel())) {
      world.violations.add(
          Breach.PAST_END_STOP,
          "the %s was driven against its end stop",
          axes[index].name().toLowerCase(Locale.ROOT));
    }
  }

  /** Works out what the ribbon's or the gap's position means for the needles. */
  private void follow(int index) {
    long position = motors[index].position();
    if (axes[index] == Axis.RIBBON) {
      int perBand = limits[index].travel() / (ImpactSpec.RIBBON_BANDS - 1);
      band = (int) Math.max(0, position / perBand);
      onBand = position == (long) band * perBand;
    } else if (axes[index] == Axis.GAP) {
      long wider = spec.gap().widest() - position * limits[index].step() - spec.gap().usual();
      ImpactSimulationSpec real = spec.simulation();
      flight = Math.max(0, real.flight() + wider * real.flightPerMillimetre() / Length.MILLIMETRE);
    }
  }

  /** Returns how far the even needles are right of the first printable column. */
  private long headPlace() {
    long lag = carriage.direction() < 0 ? spec.simulation().beltPlay() : 0;
    return carriage.position() * limits[0].step() - spec.homeToLine() + lag;
  }

  private void landStanding() {
    needles.land(0, headPlace(), Time.NEVER, headPlace(), band);
  }

  private void pushCarriage(long steps) {
    carriage.push(steps);
    carriage.confine(-limits[0].overtravel(), limits[0].travel());
  }

  private void sense(Sense sense, BooleanSupplier active) {
    world.sense(
        sense,
        () -> {
          settle();
          return active.getAsBoolean();
        });
  }

  private void disturb(Disturbance disturbance, boolean on) {
    settle();
    switch (disturbance) {
      case COVER_OPEN -> circuit.trip();
      case CARRIAGE_JAM -> jammed = on;
      case PAPER_OUT -> paper.setRunOut(on);
      default -> {}
    }
  }
}
