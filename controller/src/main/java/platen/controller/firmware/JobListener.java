package platen.controller.firmware;

import platen.controller.engine.PaperLog;
import platen.controller.line.TextLine;

/** Hears what comes of the job in hand. Every call is on the main loop. */
public interface JobListener extends PaperLog {
  /** Returns a listener for real paper, which nobody keeps a transcript of. */
  static JobListener atEnd(Runnable jobDone) {
    return new JobListener() {
      @Override
      public void text(TextLine line, long place) {}

      @Override
      public void sheetEnds(long place) {}

      @Override
      public void reply(byte[] bytes) {}

      @Override
      public void jobDone() {
        jobDone.run();
      }
    };
  }

  /** The printer answers the host. */
  void reply(byte[] bytes);

  /** All of the job is on paper. Its log is cleared when this returns. */
  void jobDone();
}
