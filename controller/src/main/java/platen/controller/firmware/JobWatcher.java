package platen.controller.firmware;

import platen.hal.port.Link;

/** Follows the jobs that come through the ports, on any hardware. Calls are on the main loop. */
public interface JobWatcher {
  /** A host has got its turn. None of its job has been interpreted yet. */
  void began(Link link);

  /** A byte of the job enters the ring buffer. */
  void received(int b);

  /** All of the job is on paper. Its log is cleared when this returns. */
  void ended();
}
