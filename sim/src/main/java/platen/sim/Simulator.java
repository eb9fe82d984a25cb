package platen.sim;

import java.util.List;
import java.util.function.Consumer;
import platen.hal.board.Board;
import platen.hal.board.ImpactSpec;
import platen.hal.board.ThermalSpec;
import platen.hal.io.Hardware;
import platen.sim.impact.ImpactMechanism;
import platen.sim.paper.Sheet;
import platen.sim.thermal.ThermalMechanism;
import platen.sim.world.Disturbance;
import platen.sim.world.Mechanism;
import platen.sim.world.Violation;
import platen.sim.world.VirtualClock;
import platen.sim.world.World;

/**
 * A board's mechanism, wired to a simulated Pi. It shares nothing with the firmware but the board
 * file and the pins. One thread uses it.
 */
public final class Simulator {
  private final World world;
  private final Mechanism mechanism;

  /** Builds the mechanism. {@code tray} gets each sheet as it is cut or torn off. */
  public Simulator(Board board, Consumer<Sheet> tray) {
    world = new World(board);
    mechanism =
        board.mechanism() instanceof ImpactSpec impact
            ? new ImpactMechanism(world, impact, tray)
            : new ThermalMechanism(world, (ThermalSpec) board.mechanism(), tray);
  }

  /** Returns the side of the pin header that firmware runs on. */
  public Hardware hardware() {
    return world.header;
  }

  public VirtualClock clock() {
    return world.clock;
  }

  public World world() {
    return world;
  }

  public Mechanism mechanism() {
    return mechanism;
  }

  /** Starts or stops a disturbance at a time on the simulator's clock. */
  public void inject(long time, Disturbance disturbance, boolean on) {
    world.clock.at(time, () -> world.set(disturbance, on));
  }

  /** Returns every breach of the mechanism's limits since the last call. */
  public List<Violation> takeViolations() {
    mechanism.judge();
    List<Violation> violations = world.violations.list();
    world.violations.clear();
    return violations;
  }
}
