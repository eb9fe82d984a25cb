package platen.hal.port;

import java.util.Locale;
import platen.hal.board.SerialSpec;
import platen.hal.board.SerialSpec.Flow;
import platen.hal.board.SerialSpec.Parity;

/**
 * The port settings that a host has stored in the printer. Zero or empty leaves the board's own.
 *
 * @param parity "none", "odd" or "even"
 * @param flow "dtr-dsr" or "xon-xoff"
 * @param markErrors whether a byte with a parity error becomes a question mark, or nothing
 */
public record PortSetup(
    int baud,
    int dataBits,
    String parity,
    String flow,
    boolean markErrors,
    boolean resetOnDsr,
    boolean resetOnSerialInit,
    boolean resetOnParallelInit) {
  public static final PortSetup AS_BOARD = new PortSetup(0, 0, "", "", true, false, false, true);

  /** Returns the board's serial settings with the stored ones in their place. */
  public SerialSpec over(SerialSpec board) {
    return new SerialSpec(
        board.device(),
        baud > 0 ? baud : board.baud(),
        dataBits > 0 ? dataBits : board.dataBits(),
        parity.isEmpty() ? board.parity() : Parity.valueOf(constant(parity)),
        board.stopBits(),
        flow.isEmpty() ? board.flow() : Flow.valueOf(constant(flow)));
  }

  private static String constant(String word) {
    return word.toUpperCase(Locale.ROOT).replace('-', '_');
  }
}
