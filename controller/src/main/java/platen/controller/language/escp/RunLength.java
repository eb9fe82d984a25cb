package platen.controller.language.escp;

import java.util.function.IntConsumer;

/**
 * Expands ESC/P 2's run-length code, in which a counter comes before each run or literal stretch.
 */
final class RunLength {
  private static final int FIRST_REPEAT_COUNTER = 128;
  private static final int REPEAT_BASE = 257;

  private final IntConsumer output;
  private int literals;
  private int repeats;

  RunLength(IntConsumer output) {
    this.output = output;
  }

  void reset() {
    literals = 0;
    repeats = 0;
  }

  /** Returns whether the next byte is a counter. */
  boolean betweenRuns() {
    return literals == 0 && repeats == 0;
  }

  void accept(int b) {
    if (literals > 0) {
      literals--;
      output.accept(b);
    } else if (repeats > 0) {
      for (; repeats > 0; repeats--) {
        output.accept(b);
      }
    } else if (b < FIRST_REPEAT_COUNTER) {
      literals = b + 1;
    } else {
      repeats = REPEAT_BASE - b;
    }
  }
}
