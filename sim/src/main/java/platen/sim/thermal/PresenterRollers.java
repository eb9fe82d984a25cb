package platen.sim.thermal;

import platen.hal.board.PresenterSpec;
import platen.hal.board.Sense;
import platen.hal.unit.Length;
import platen.sim.world.Breach;
import platen.sim.world.Disturbance;
import platen.sim.world.Motor;
import platen.sim.world.World;

/**
 * A presenter. Paper from the blade stops at the rollers and forms a loop, unless they turn. Once
 * cut it is theirs alone, and it drops when either end has left them. Places are past the rollers.
 */
final class PresenterRollers {
  private final World world;
  private final PresenterSpec spec;
  private final long takeAfter;
  private final Motor motor;

  // The strip that is still on the roll: how much is past the blade, and past the rollers.
  private long attached;
  private long attachedDrawn;

  // The cut piece, if its length is not zero, and how much of it is past the rollers.
  private long piece;
  private long pieceDrawn;
  private long lastTurned;
  private boolean customerComing;

  PresenterRollers(World world, PresenterSpec spec, long takeAfter) {
    this.world = world;
    this.spec = spec;
    this.takeAfter = takeAfter;
    motor = new Motor(world, spec.motor(), this::step);
    world.sense(Sense.PRESENTER_PAPER, this::paperAtSensor);
    world.beforeDisturbance((disturbance, on) -> sendCustomer());
  }

  /** Notes how much paper is now past the blade. */
  void paperReaches(long length) {
    attached = length;
    attachedDrawn = Math.min(attachedDrawn, Math.max(0, length - spec.bladeToRollers()));
    long loop = length - spec.bladeToRollers() - attachedDrawn;
    if (loop > spec.maxLoop() && !world.has(Disturbance.PRESENTER_JAM)) {
      world.violations.add(
          Breach.LOOP_OVERFLOW, "the presenter's loop grew to %.0f mm", Length.toMillimetres(loop));
    }
  }

  /** The blade has parted the strip. A piece too short to reach the rollers falls inside. */
  void cut() {
    motor.settle();
    if (attached >= spec.bladeToRollers()) {
      piece = attached;
      pieceDrawn = attachedDrawn;
    }
    paperReaches(0);
  }

  /** Returns how much of the strip past the blade has yet to go through the rollers. */
  long undrawn() {
    return attached - attachedDrawn;
  }

  void take() {
    if (paperAtSensor() && !world.has(Disturbance.PRESENTER_JAM)) {
      piece = 0;
    }
  }

  void judge() {
    motor.judge();
  }

  private boolean paperAtSensor() {
    motor.settle();
    return attachedDrawn >= spec.rollersToSensor()
        || (piece > 0 && pieceDrawn >= spec.rollersToSensor());
  }

  private void step(boolean forward) {
    lastTurned = world.clock.nanos();
    sendCustomer();
    if (world.has(Disturbance.PRESENTER_JAM)) {
      return;
    }
    long move = forward ? spec.stepLength() : -spec.stepLength();
    // The rollers slip rather than pull paper from under the head.
    attachedDrawn = Math.max(0, Math.min(attachedDrawn + move, attached - spec.bladeToRollers()));
    pieceDrawn += move;
    if (pieceDrawn > piece || pieceDrawn < 0) {
      piece = 0;
    }
  }

  /** The customer takes a receipt once the rollers have stood still for a while. */
  private void sendCustomer() {
    if (piece > 0 && takeAfter > 0 && !customerComing) {
      customerComing = true;
      world.clock.at(lastTurned + takeAfter, this::customerArrives);
    }
  }

  private void customerArrives() {
    customerComing = false;
    if (world.clock.nanos() - lastTurned < takeAfter) {
      sendCustomer();
    } else {
      take();
    }
  }
}
