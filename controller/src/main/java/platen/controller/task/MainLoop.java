package platen.controller.task;

import java.util.List;
import platen.hal.io.Clock;
import platen.hal.unit.Time;

/** Gives each task its turn. Whoever calls {@link #runOnce} decides how to wait in between. */
public final class MainLoop {
  private final Clock clock;
  private final Task[] tasks;

  public MainLoop(Clock clock, List<Task> tasks) {
    this.clock = clock;
    this.tasks = tasks.toArray(Task[]::new);
  }

  /** Runs one round, and returns when the next is due. */
  public long runOnce() {
    long now = clock.nanos();
    long next = Time.NEVER;
    for (Task task : tasks) {
      next = Math.min(next, task.run(now));
    }
    return next;
  }

  public boolean idle() {
    for (Task task : tasks) {
      if (!task.idle()) {
        return false;
      }
    }
    return true;
  }

  public void discard() {
    for (Task task : tasks) {
      task.discard();
    }
  }
}
