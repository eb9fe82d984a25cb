package platen.sim.world;

import platen.hal.board.StepperSpec;
import platen.hal.unit.Time;

/** Judges how long a motor's coils carry current. */
final class CoilHeat {
  private static final long FORGOTTEN_AFTER_HOLD = 2 * Time.SECOND;

  private final StepperSpec spec;
  private final World world;
  private boolean on;
  private long updated;
  private long supplyUpTime;
  private double heat;
  private long standing;

  CoilHeat(StepperSpec spec, World world) {
    this.spec = spec;
    this.world = world;
  }

  /** Accounts for the time up to now, and notes whether the coils are switched on from here. */
  void update(boolean nowOn) {
    long elapsed = world.clock.nanos() - updated;
    long powered = on ? world.supply.upTime() - supplyUpTime : 0;
    updated += elapsed;
    supplyUpTime = world.supply.upTime();
    heat += powered;
    if (powered > 0 && heat > spec.maxRun()) {
      world.violations.add(Breach.MOTOR_DUTY, "the %s motor ran past its duty", spec.name());
    }
    double cooling = spec.duty() < 1 ? (elapsed - powered) * spec.duty() / (1 - spec.duty()) : 0;
    heat = spec.duty() < 1 || nowOn ? Math.max(0, heat - cooling) : 0;
    standing += powered;
    if (standing > spec.hold() + FORGOTTEN_AFTER_HOLD) {
      world.violations.add(
          Breach.COILS_LEFT_ON,
          "the %s motor stood for %.1f s with its coils on",
          spec.name(),
          Time.toSeconds(standing));
      standing = 0;
    }
    standing = nowOn ? standing : 0;
    on = nowOn;
  }

  void stepped() {
    standing = 0;
  }
}
