package platen.controller.safety;

import java.util.List;
import java.util.SplittableRandom;
import platen.hal.config.Wiring;
import platen.hal.unit.Time;
import platen.sim.Simulator;
import platen.sim.world.Holdup;
import platen.sim.world.Supply;
import platen.sim.world.Violation;
import platen.sim.world.VirtualClock;
import platen.sim.world.World;

/**
 * Stops the whole process once, for seconds, and watches what the hardware does meanwhile. Even
 * seeds stop it at any moment, and odd ones inside the next burst of pin writes.
 */
final class Stoppage implements Holdup {
  /** Assumed: from a kill until the kernel has released the lines. That may be one more edge. */
  static final long TEAR_DOWN = 100 * Time.MICROSECOND;

  private static final long WATCH = 3 * Time.SECOND;
  private static final int LONGEST_BURST = 12;

  /** Ends the run of a process that was killed. */
  static final class Killed extends Error {
    private static final long serialVersionUID = 1;
  }

  boolean struck;
  boolean hadPower;
  long poweredFor;
  List<Violation> violations = List.of();
  private final Simulator simulator;
  private final boolean kills;
  private final long moment;
  private boolean armed;
  private int accessesToGo;

  Stoppage(Simulator simulator, int seed, long within, boolean kills) {
    this.simulator = simulator;
    this.kills = kills;
    SplittableRandom random = new SplittableRandom(seed);
    moment = simulator.clock().nanos() + random.nextLong(within);
    accessesToGo = random.nextInt(LONGEST_BURST);
    armed = seed % 2 == 0;
    World world = simulator.world();
    for (Wiring.Use use : world.board.file().wiring().uses()) {
      if (use.direction() == Wiring.Direction.OUT) {
        world.header.tap(use.pin(), active -> armed |= world.clock.nanos() >= moment);
      }
    }
    world.header.stallWith(this);
  }

  @Override
  public void maybeStrike(VirtualClock clock) {
    if (struck || !armed || clock.nanos() < moment || accessesToGo-- > 0) {
      return;
    }
    struck = true;
    Supply supply = simulator.world().supply;
    hadPower = supply.up();
    long upBefore = supply.upTime();
    if (kills) {
      clock.advanceBy(TEAR_DOWN);
      simulator.hardware().close();
    }
    clock.advanceBy(WATCH);
    poweredFor = supply.upTime() - upBefore;
    violations = simulator.takeViolations();
    if (kills) {
      throw new Killed();
    }
  }
}
