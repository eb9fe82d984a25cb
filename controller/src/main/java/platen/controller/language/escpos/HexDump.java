package platen.controller.language.escpos;

import java.util.HexFormat;
import org.jspecify.annotations.Nullable;
import platen.controller.language.escpos.layout.Layout;
import platen.controller.language.escpos.text.Typesetter;

/** Prints every byte in hexadecimal and as ASCII, until FEED has been pressed three times. */
final class HexDump {
  private static final int MAX_ROW_BYTES = 8;
  private static final int OFFSET_COLUMNS = 5;
  private static final int COLUMNS_PER_BYTE = 4;
  private static final int PRESSES_TO_END = 3;
  private static final HexFormat HEX = HexFormat.ofDelimiter(" ").withUpperCase();

  private final Typesetter typesetter;
  private final Layout layout;
  private final byte[] row = new byte[MAX_ROW_BYTES];
  private @Nullable Runnable ending;
  private int rowBytes;
  private int filled;
  private int offset;
  private int presses;

  HexDump(Typesetter typesetter, Layout layout) {
    this.typesetter = typesetter;
    this.layout = layout;
  }

  boolean isOn() {
    return ending != null;
  }

  /** {@code whenEnded} runs after the last row, when the operator ends the dump. */
  void start(Runnable whenEnded) {
    ending = whenEnded;
    int columns = layout.lineWidth() / typesetter.pitch();
    rowBytes = Math.max(1, Math.min(MAX_ROW_BYTES, (columns - OFFSET_COLUMNS) / COLUMNS_PER_BYTE));
    filled = 0;
    offset = 0;
    presses = 0;
    printLine("Hexadecimal dump");
    printLine("Press FEED three times to end.");
    printLine("");
  }

  void accept(int b) {
    row[filled++] = (byte) b;
    if (filled == rowBytes) {
      flush();
    }
  }

  /** Prints the row so far. */
  void flush() {
    if (filled > 0) {
      StringBuilder text = new StringBuilder(HEX.toHexDigits((short) offset)).append(' ');
      text.append(HEX.formatHex(row, 0, filled)).append(" ".repeat(3 * (rowBytes - filled) + 1));
      for (int i = 0; i < filled; i++) {
        text.append(row[i] >= ' ' && row[i] <= '~' ? (char) row[i] : '.');
      }
      printLine(text.toString());
      offset += filled;
      filled = 0;
    }
  }

  void pressFeed() {
    Runnable whenEnded = ending;
    flush();
    if (whenEnded != null && ++presses == PRESSES_TO_END) {
      stop();
      printLine("End of dump");
      whenEnded.run();
    }
  }

  void stop() {
    ending = null;
    filled = 0;
  }

  private void printLine(String text) {
    typesetter.type(text);
    layout.lineFeed();
  }
}
