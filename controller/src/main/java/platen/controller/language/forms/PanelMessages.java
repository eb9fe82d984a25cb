package platen.controller.language.forms;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import platen.controller.language.Context;
import platen.controller.status.Condition;
import platen.controller.status.PrinterStatus;

/** Tells the host what the operator panel shows, once DC4 DC4 ESC D has asked for it. */
public final class PanelMessages {
  private static final int STX = 0x02;
  private static final int ETX = 0x03;
  private static final int WIDTH = 16;

  private final Context context;
  private boolean enabled;
  private String shown = "";

  PanelMessages(Context context) {
    this.context = context;
  }

  /** Sends the message if it has changed. */
  public void statusChanged() {
    if (!enabled || message().equals(shown)) {
      return;
    }
    shown = message();
    String text = (shown + " ".repeat(WIDTH)).substring(0, WIDTH);
    context.controls().reply(((char) STX + text + (char) ETX).getBytes(ISO_8859_1));
  }

  void enable(boolean on) {
    enabled = on;
    shown = message();
  }

  private String message() {
    PrinterStatus status = context.status();
    if (status.faulted()) {
      return status.faults().iterator().next().name().replace('_', ' ');
    }
    return status.is(Condition.PAUSED) ? "OFF LINE" : "ON LINE";
  }
}
