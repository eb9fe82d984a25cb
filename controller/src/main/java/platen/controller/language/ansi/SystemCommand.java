package platen.controller.language.ansi;

import java.util.Arrays;

/** Reads an operating system command. The only one known defines the answer to ENQ. */
final class SystemCommand implements ControlString {
  private static final byte[] ANSWERBACK = {Codes.ESC, ']', '8', ';'};
  private static final int INTRODUCER_BYTES = 2;
  private static final int MAX_MESSAGE = 255;

  private final Ansi state;
  private final byte[] bytes = Arrays.copyOf(ANSWERBACK, ANSWERBACK.length + MAX_MESSAGE);
  private int size = INTRODUCER_BYTES;

  SystemCommand(Ansi state) {
    this.state = state;
  }

  /** Output meant for a terminal ends these with BEL, and would lose all that follows. */
  @Override
  public boolean endsAt(int b) {
    return b == Codes.BEL || Codes.interrupts(b);
  }

  @Override
  public void add(int b) {
    if (size < bytes.length) {
      bytes[size++] = (byte) b;
    }
  }

  @Override
  public void close() {
    int start = ANSWERBACK.length;
    if (size >= start && Arrays.equals(bytes, 0, start, ANSWERBACK, 0, start)) {
      state.answerback = Arrays.copyOfRange(bytes, start, size);
    } else {
      state.printer.context.log().unknown("ESC ]", bytes, size);
    }
  }
}
