package platen.controller.panel.service;

import java.util.HexFormat;
import platen.controller.language.Interpreter;

/** Prints one job's bytes as offset, hexadecimal and ASCII, instead of obeying them. */
public final class HexDump implements Interpreter {
  private static final HexFormat HEX = HexFormat.of().withUpperCase();
  private static final int OFFSET_BYTES = 3;
  private static final int OFFSET_COLUMNS = 2 * OFFSET_BYTES + 2;
  private static final int COLUMNS_PER_BYTE = 4;
  private static final int MAX_ROW_BYTES = 16;

  private final Typewriter typewriter;
  private final byte[] row;
  private final StringBuilder line = new StringBuilder();
  private int filled;
  private int offset;

  public HexDump(Typewriter typewriter) {
    this.typewriter = typewriter;
    int fitting = Math.max(1, (typewriter.columns() - OFFSET_COLUMNS) / COLUMNS_PER_BYTE);
    row = new byte[Math.min(MAX_ROW_BYTES, Integer.highestOneBit(fitting))];
  }

  @Override
  public void accept(int b) {
    row[filled++] = (byte) b;
    if (filled == row.length) {
      printRow();
    }
  }

  @Override
  public void formFeed() {
    endJob();
  }

  @Override
  public void endJob() {
    if (filled > 0) {
      printRow();
    }
    typewriter.finishSheet();
  }

  @Override
  public void discard() {
    filled = 0;
  }

  private void printRow() {
    line.setLength(0);
    for (int i = OFFSET_BYTES - 1; i >= 0; i--) {
      HEX.toHexDigits(line, (byte) (offset >> (Byte.SIZE * i)));
    }
    for (int i = 0; i < row.length; i++) {
      if (i < filled) {
        HEX.toHexDigits(line.append(' '), row[i]);
      } else {
        line.append("   ");
      }
    }
    line.append("  ");
    for (int i = 0; i < filled; i++) {
      line.append(row[i] >= ' ' && row[i] <= '~' ? (char) row[i] : '.');
    }
    typewriter.type(line);
    offset += filled;
    filled = 0;
  }
}
