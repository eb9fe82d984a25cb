package platen.sim.thermal;

import java.util.function.Consumer;
import platen.hal.board.CutterSpec;
import platen.hal.board.Sense;
import platen.sim.paper.Sheet;
import platen.sim.world.Breach;
import platen.sim.world.Disturbance;
import platen.sim.world.Motor;
import platen.sim.world.World;

/** A cutter's blade. How far it went before it turned back decides what it did to the paper. */
final class Blade {
  // Assumed, as shares of the full stroke.
  private static final double TOUCHES_PAPER = 0.1;
  private static final double END_STOP = 1.1;

  private final World world;
  private final CutterSpec spec;
  private final Consumer<Sheet.Edge> cut;
  private final Motor motor;
  private int position;
  private int deepest;

  Blade(World world, CutterSpec spec, Consumer<Sheet.Edge> cut) {
    this.world = world;
    this.spec = spec;
    this.cut = cut;
    motor = new Motor(world, spec.motor(), this::step);
    world.sense(Sense.CUTTER_HOME, () -> position() <= 0);
  }

  boolean inPaperPath() {
    return position() > TOUCHES_PAPER * spec.fullCutSteps();
  }

  void judge() {
    motor.judge();
  }

  private int position() {
    motor.settle();
    return position;
  }

  private void step(boolean forward) {
    if (world.has(Disturbance.CUTTER_JAM)) {
      return;
    }
    int next = position + (forward ? 1 : -1);
    if (next > END_STOP * spec.fullCutSteps() || next < (1 - END_STOP) * spec.fullCutSteps()) {
      world.violations.add(Breach.BLADE_PAST_END, "the blade was driven against its end stop");
      return;
    }
    if (!forward && deepest >= spec.partialCutSteps()) {
      cut.accept(deepest >= spec.fullCutSteps() ? Sheet.Edge.FULL_CUT : Sheet.Edge.PARTIAL_CUT);
    }
    position = next;
    deepest = forward ? next : 0;
  }
}
