package platen.hal.port;

import java.util.concurrent.locks.LockSupport;

/** A thread that stands in for a port's interrupt. */
final class PortThread {
  private static final long PATIENCE_MILLIS = 1000;

  private final Thread thread;
  private volatile boolean stopped;

  PortThread(String name, Runnable work) {
    thread = new Thread(work, "platen-" + name);
    thread.setDaemon(true);
  }

  void start() {
    thread.start();
  }

  boolean running() {
    return !stopped;
  }

  /** Ends the thread's present or next {@link LockSupport#park}. */
  void unpark() {
    LockSupport.unpark(thread);
  }

  /**
   * Asks the thread to end, and waits a little. {@code wake} gets it out of whatever it waits in.
   */
  void stop(Runnable wake) {
    stopped = true;
    wake.run();
    try {
      thread.join(PATIENCE_MILLIS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
