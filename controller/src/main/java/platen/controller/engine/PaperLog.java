package platen.controller.engine;

import platen.controller.line.TextLine;

/**
 * Hears where on the paper things went. Places are lengths from where the print line was at
 * power-on, as the engine counts them.
 */
public interface PaperLog {
  /** A line of the transcript, whose {@code top} counts from {@code place}. Copy it to keep it. */
  void text(TextLine line, long place);

  /** The paper above {@code place} is finished, and there is no blade to cut it off. */
  void sheetEnds(long place);
}
