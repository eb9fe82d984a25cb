package platen.controller.firmware;

import platen.controller.engine.PaperLog;

/** Hears what comes of the job in hand. Every call is on the main loop. */
public interface JobListener extends PaperLog {
  /** The printer answers the host. */
  void reply(byte[] bytes);

  /** All of the job is on paper. Its log is cleared when this returns. */
  void jobDone();
}
