package platen.sim.parallel;

import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import platen.hal.unit.Time;
import platen.sim.world.Breach;
import platen.sim.world.World;

/** Paces a computer's port driver on the virtual clock: change a line, wait, go on. */
final class Steps {
  /** Set-up, strobe and hold time: the least that Centronics allows. */
  static final long SHORTEST = 500;

  // IEEE 1284's limit for a printer's answer.
  private static final long ANSWER_TIME = 35 * Time.MILLISECOND;

  private record Wait(BooleanSupplier condition, Runnable then) {}

  private final World world;
  private final Cable cable;
  private @Nullable Wait waiting;

  Steps(World world, Cable cable) {
    this.world = world;
    this.cable = cable;
  }

  /** Shows the printer the lines as they are now, holds them for a time, and goes on. */
  void hold(long nanos, Runnable then) {
    cable.hostChanged();
    world.clock.at(world.clock.nanos() + nanos, then);
  }

  /** Shows the printer the lines, and goes on once it has answered. No answer is a violation. */
  void expect(String answer, BooleanSupplier condition, Runnable then, Runnable otherwise) {
    Wait wait = new Wait(condition, then);
    waiting = wait;
    cable.hostChanged();
    world.clock.at(
        world.clock.nanos() + ANSWER_TIME,
        () -> {
          if (wait.equals(waiting)) {
            waiting = null;
            complain("no " + answer + " came within 35 ms");
            otherwise.run();
          }
        });
  }

  /** The printer has changed a line. */
  void look() {
    Wait wait = waiting;
    if (wait != null && wait.condition().getAsBoolean()) {
      waiting = null;
      world.clock.at(world.clock.nanos() + SHORTEST, wait.then());
    }
  }

  void complain(String complaint) {
    world.violations.add(Breach.PARALLEL_HANDSHAKE, "on the parallel port, %s", complaint);
  }
}
