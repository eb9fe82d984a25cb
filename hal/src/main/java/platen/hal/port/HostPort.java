package platen.hal.port;

import java.io.IOException;
import platen.hal.unit.Time;

/** A way for hosts to reach the printer. It makes a {@link Link} for each host. */
public interface HostPort extends AutoCloseable {
  /**
   * Opens the port and starts whatever thread it needs.
   *
   * @return what listens where, for people
   * @throws IOException with a plain sentence, if the port cannot be opened
   */
  String open(Exchange exchange) throws IOException;

  /**
   * Gives a port without a thread its turn on the main loop, and returns when it wants the next.
   */
  default long poll(long now) {
    return Time.NEVER;
  }

  /** Lets go of the hosts and ends the port's threads. It is harmless if it was never opened. */
  @Override
  void close();
}
