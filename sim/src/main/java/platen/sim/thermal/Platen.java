package platen.sim.thermal;

import platen.hal.board.Sense;
import platen.hal.board.ThermalSpec;
import platen.hal.unit.Length;
import platen.hal.unit.Time;
import platen.sim.world.Disturbance;
import platen.sim.world.Motor;
import platen.sim.world.World;

/** The roller that moves the paper past the head, with its gears and the sensors before it. */
final class Platen {
  // Assumed: the cover's latch trips its switch this long before the platen leaves the head.
  private static final long LIFT_DELAY = 20 * Time.MILLISECOND;

  // A paper sensor that reads empty for less than this has only flickered.
  private static final long GLITCH = 20 * Time.MILLISECOND;
  private static final long MARK_LENGTH = Length.millimetres(6);

  private final World world;
  private final ThermalSpec spec;
  private final Motor motor;
  private final Runnable moved;
  private long steps;
  private int slack;
  private long paperEnd;
  private long emptySince;
  private long liftsAt = Time.NEVER;

  /** {@code moved} runs after each step that moves the paper. */
  Platen(World world, ThermalSpec spec, Runnable moved) {
    this.world = world;
    this.spec = spec;
    this.moved = moved;
    motor = new Motor(world, spec.feed(), this::step);
    load(true);
    world.sense(Sense.PAPER_OUT, this::paperOut);
    world.sense(Sense.BLACK_MARK, this::markAtSensor);
    world.beforeDisturbance(this::disturb);
  }

  /** Returns how far the paper has moved since power-on. */
  long place() {
    motor.settle();
    return steps * spec.stepLength();
  }

  long line() {
    return Math.floorDiv(place(), spec.head().pitch());
  }

  /** Returns whether paper is pressed against the heaters. */
  boolean coversHead() {
    return place() < paperEnd && world.clock.nanos() < liftsAt;
  }

  /** Opens up the whole backlash, which is the worst that a disturbance can do. */
  void loosen() {
    motor.settle();
    slack = spec.feed().backlashSteps();
  }

  /** Puts in a full roll, unless the paper is being kept away on purpose. */
  void refill() {
    if (!world.has(Disturbance.PAPER_OUT)) {
      load(paperOut());
    }
  }

  void judge() {
    motor.judge();
  }

  private void step(boolean forward) {
    if (world.clock.nanos() >= liftsAt) {
      return;
    }
    if (forward && slack > 0) {
      slack--;
    } else if (!forward && slack < spec.feed().backlashSteps()) {
      slack++;
    } else {
      steps += forward ? 1 : -1;
      world.probes.paperAt(steps * spec.stepLength());
      moved.run();
    }
  }

  private boolean paperOut() {
    return place() + world.board.paper().sensorToHead() >= paperEnd;
  }

  private void load(boolean platenOpened) {
    paperEnd = place() + world.board.simulation().paperLength();
    if (platenOpened) {
      loosen();
    }
  }

  private boolean markAtSensor() {
    long pitch = spec.simulation().markPitch();
    // The first mark is half a pitch behind the print line.
    return pitch > 0
        && Math.floorMod(place() + spec.markSensorToHead() - pitch / 2, pitch) < MARK_LENGTH;
  }

  private void disturb(Disturbance disturbance, boolean on) {
    if (disturbance == Disturbance.PAPER_OUT && on) {
      paperEnd = place() + world.board.paper().sensorToHead();
      emptySince = world.clock.nanos();
    } else if (disturbance == Disturbance.PAPER_OUT) {
      load(world.clock.nanos() - emptySince > GLITCH);
    } else if (disturbance == Disturbance.COVER_OPEN) {
      if (!on && world.clock.nanos() >= liftsAt) {
        loosen();
      }
      liftsAt = on ? world.clock.nanos() + LIFT_DELAY : Time.NEVER;
    }
  }
}
