package platen.hal.pi;

import java.util.concurrent.locks.LockSupport;

/** Ends the threads that touch hardware. */
final class Threads {
  private Threads() {}

  /** Wakes a thread that has been told to stop, and waits for it even if interrupted. */
  static void finish(Thread thread) {
    LockSupport.unpark(thread);
    boolean interrupted = false;
    while (thread.isAlive()) {
      try {
        thread.join();
      } catch (InterruptedException e) {
        interrupted = true;
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }
}
