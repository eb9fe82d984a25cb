package platen.controller.language.escpos;

import java.util.Arrays;
import platen.controller.line.Action;
import platen.controller.line.LineQueue;
import platen.controller.status.Condition;
import platen.controller.status.PrinterStatus;

/** The one macro: its definition while that comes in, and the runs that GS ^ asks for. */
final class Macro {
  /** What {@link #next} returns in place of a byte, before and after each run. */
  static final int BETWEEN_RUNS = -1;

  private static final int MAX_BYTES = 2048;
  private static final int END_COMMAND_BYTES = 2;

  private enum Phase {
    IDLE,
    DEFINING,
    BEFORE_RUN,
    AWAITING_SWITCH,
    RUNNING
  }

  private final LineQueue lines;
  private final PrinterStatus status;
  private final byte[] bytes = new byte[MAX_BYTES];
  private Phase phase = Phase.IDLE;
  private int length;
  private int position;
  private int runsLeft;
  private long pause;
  private boolean bySwitch;

  Macro(LineQueue lines, PrinterStatus status) {
    this.lines = lines;
    this.status = status;
  }

  byte[] content() {
    return Arrays.copyOf(bytes, length);
  }

  void define(byte[] content) {
    stop();
    length = Math.min(MAX_BYTES, content.length);
    System.arraycopy(content, 0, bytes, 0, length);
  }

  /** Starts or ends the definition. */
  void toggleDefinition() {
    if (phase == Phase.DEFINING) {
      length = Math.max(0, Math.min(MAX_BYTES, position - END_COMMAND_BYTES));
      phase = Phase.IDLE;
    } else if (phase == Phase.IDLE) {
      length = 0;
      position = 0;
      phase = Phase.DEFINING;
    }
  }

  /** Ends a definition that is under way, which leaves no macro. */
  void abandonDefinition() {
    if (phase == Phase.DEFINING) {
      phase = Phase.IDLE;
    }
  }

  void record(int b) {
    if (phase == Phase.DEFINING && position < MAX_BYTES + END_COMMAND_BYTES) {
      if (position < MAX_BYTES) {
        bytes[position] = (byte) b;
      }
      position++;
    }
  }

  void run(int times, long pauseBeforeEach, boolean waitForSwitch) {
    abandonDefinition();
    if (phase == Phase.IDLE && length > 0 && times > 0) {
      runsLeft = times;
      pause = pauseBeforeEach;
      bySwitch = waitForSwitch;
      phase = Phase.BEFORE_RUN;
    }
  }

  boolean isRunning() {
    return phase != Phase.IDLE && phase != Phase.DEFINING;
  }

  boolean isWaiting() {
    return phase == Phase.AWAITING_SWITCH;
  }

  /** Returns the next byte to interpret. */
  int next() {
    if (phase == Phase.BEFORE_RUN) {
      beginRun();
    } else if (position < length) {
      return bytes[position++] & 0xFF;
    } else {
      runsLeft--;
      phase = runsLeft > 0 ? Phase.BEFORE_RUN : Phase.IDLE;
    }
    return BETWEEN_RUNS;
  }

  void pressFeed() {
    if (status.is(Condition.AWAITING_FEED_SWITCH)) {
      status.set(Condition.AWAITING_FEED_SWITCH, false);
      phase = Phase.RUNNING;
    }
  }

  void stop() {
    status.set(Condition.AWAITING_FEED_SWITCH, false);
    phase = Phase.IDLE;
  }

  private void beginRun() {
    position = 0;
    if (pause > 0) {
      lines.perform(Action.WAIT, pause);
    }
    phase = bySwitch ? Phase.AWAITING_SWITCH : Phase.RUNNING;
    if (bySwitch) {
      lines.whenPrinted(() -> status.set(Condition.AWAITING_FEED_SWITCH, isWaiting()));
    }
  }
}
