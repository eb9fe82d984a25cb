package platen.hal.port;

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
}
