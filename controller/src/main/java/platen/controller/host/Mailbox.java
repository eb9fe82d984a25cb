package platen.controller.host;

import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Executor;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;
import platen.controller.task.Task;
import platen.hal.unit.Time;

/** How other threads reach the main loop: they post work to it, and end its wait. */
public final class Mailbox implements Task, Executor {
  private static final int PER_TURN = 16;

  private final Queue<Runnable> posted = new ConcurrentLinkedQueue<>();
  private volatile @Nullable Thread sleeper;
  private volatile boolean woken;

  /** Has {@code work} run on the main loop, in order of posting. It must not block. Any thread. */
  @Override
  public void execute(Runnable work) {
    posted.add(work);
    wake();
  }

  /** Ends the present or next {@link #await}. Any thread. */
  public void wake() {
    woken = true;
    LockSupport.unpark(sleeper);
  }

  /** Waits between two rounds of the main loop, for at most so long on the wall clock. */
  public void await(long nanos) {
    sleeper = Thread.currentThread();
    if (!woken) {
      LockSupport.parkNanos(this, nanos);
    }
    sleeper = null;
    woken = false;
  }

  @Override
  public long run(long now) {
    int done = 0;
    while (done < PER_TURN && !posted.isEmpty()) {
      posted.remove().run();
      done++;
    }
    return done > 0 ? now : Time.NEVER;
  }

  @Override
  public boolean idle() {
    return true;
  }
}
