package platen.hal.board;

import java.util.List;
import org.jspecify.annotations.Nullable;
import platen.hal.config.Section;

/**
 * The serial port's line settings.
 *
 * @param device the port to open without being asked, or null
 */
public record SerialSpec(
    @Nullable String device, int baud, int dataBits, Parity parity, int stopBits, Flow flow) {
  private static final List<Integer> BAUDS =
      List.of(
          300, 600, 1200, 2400, 4800, 9600, 19_200, 38_400, 57_600, 115_200, 230_400, 460_800,
          921_600);

  /** The check bit of each byte. */
  public enum Parity {
    NONE,
    ODD,
    EVEN
  }

  /** How the host is told to pause. */
  public enum Flow {
    NONE,
    RTS_CTS,
    DTR_DSR,
    XON_XOFF
  }

  static SerialSpec read(Section serial) {
    int baud = serial.integer("baud", 1, 10_000_000, 19_200);
    serial.require(BAUDS.contains(baud), "baud", "is " + baud + ". Give one of " + BAUDS + ".");
    return new SerialSpec(
        serial.has("device") ? serial.text("device") : null,
        baud,
        serial.integer("data_bits", 7, 8, 8),
        serial.choice("parity", Parity.NONE),
        serial.integer("stop_bits", 1, 2, 1),
        serial.choice("flow", Flow.RTS_CTS));
  }

  /** Returns them as in "19200 8N1, RTS/CTS". */
  public String summary() {
    String pausing = flow == Flow.NONE ? "no flow control" : flow.name().replace('_', '/');
    return baud + " " + dataBits + parity.name().charAt(0) + stopBits + ", " + pausing;
  }
}
