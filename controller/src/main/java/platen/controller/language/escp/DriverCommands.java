package platen.controller.language.escp;

import static platen.controller.language.escp.EscpTables.COUNTED;

import platen.controller.language.table.Args;
import platen.controller.language.table.CommandTable;
import platen.controller.language.table.Handler;
import platen.controller.language.table.Payload;
import platen.controller.language.table.Shape;

/**
 * What drivers tell an inkjet about its ports, ink and paper. Needles have no use for any of it.
 */
final class DriverCommands {
  private static final int ESC = 0x1B;
  private static final int MAX_EJL_BYTES = 4096;
  private static final Handler<RasterEscp> NO_EFFECT = (p, a) -> {};

  /** Skips remote commands (two letters, a count and data) up to the one named ESC NUL. */
  private static final class RemoteBlock implements Payload {
    private static final int HEADER = 4;

    private final byte[] header = new byte[HEADER];
    private int filled;
    private int dataLeft;

    @Override
    public boolean accept(int b) {
      if (dataLeft > 0) {
        dataLeft--;
        return true;
      }
      header[filled++] = (byte) b;
      if (filled < HEADER) {
        return true;
      }
      filled = 0;
      dataLeft = Byte.toUnsignedInt(header[2]) | b << Byte.SIZE;
      return header[0] != ESC || header[1] != 0;
    }
  }

  private DriverCommands() {}

  static void addTo(CommandTable<RasterEscp> table) {
    table.group("Inkjet settings, which have no effect");
    table.add("ESC SOH", "@EJL...", "EJL header", DriverCommands::ejlLength, NO_EFFECT);
    table.add(
        "ESC ( R",
        "nL nH name...",
        "Remote mode block",
        COUNTED,
        (p, a) -> a.thenRead(new RemoteBlock()));
    table.add("ESC NUL", "", "Leave remote mode", NO_EFFECT);
    table.add("ESC |", "m nL nH data...", "Stylus Color 300 set-up", Shape.counted16(1), NO_EFFECT);
    table.add("ESC ACK", "", "Flush buffers", NO_EFFECT);
    table.add("ESC ( i", "nL nH n", "Select MicroWeave", COUNTED, NO_EFFECT);
    table.add("ESC ( e", "nL nH m d", "Select dot size", COUNTED, NO_EFFECT);
    table.add("ESC ( K", "nL nH m n", "Select monochrome or colour", COUNTED, NO_EFFECT);
    table.add("ESC ( S", "nL nH w... l...", "Set paper size", COUNTED, NO_EFFECT);
    table.add("ESC ( m", "nL nH n", "Set print method", COUNTED, NO_EFFECT);
    table.add("ESC ( s", "nL nH n", "Set print speed", COUNTED, NO_EFFECT);
    table.add("ESC ( d", "nL nH data...", "Filler", COUNTED, NO_EFFECT);
  }

  /** The header runs for as long as each line starts with an at sign. */
  private static long ejlLength(Object state, Args soFar) {
    int size = soFar.size();
    boolean lineStarts = size == 1 || soFar.at(size - 2) == '\n';
    if (lineStarts && soFar.last() != '@') {
      return size - 1L;
    }
    return size < MAX_EJL_BYTES ? size + 1L : size;
  }
}
