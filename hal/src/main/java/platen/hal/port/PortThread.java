package platen.hal.port;

import java.util.concurrent.locks.LockSupport;

/** A thread that stands in for a port's interrupt. */
public final class PortThread {
  private static final long PATIENCE_MILLIS = 1000;

  private final Thread thread;
  private volatile boolean stopped;

  public PortThread(String name, Runnable work) {
    thread = new Thread(work, "platen-" + name);
    thread.setDaemon(true);
  }

  public void start() {
    thread.start();
  }

  public boolean running() {
    return !stopped;
  }

  /** Ends the thread's present or next {@link LockSupport#park}. */
  public void unpark() {
    LockSupport.unpark(thread);
  }

  /**
   * Asks the thread to end, and waits a little. {@code wake} gets it out of whatever it waits in.
   */
  public void stop(Runnable wake) {
    stopped = true;
    wake.run();
    try {
      thread.join(PATIENCE_MILLIS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
