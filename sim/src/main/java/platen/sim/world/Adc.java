package platen.sim.world;

import java.util.Arrays;
import java.util.function.DoubleSupplier;

/** An MCP3008, for requests whose start bit ends their first byte. */
final class Adc implements SpiPeer {
  private static final int CODES = 1024;

  private final DoubleSupplier[] channels = new DoubleSupplier[8];

  Adc() {
    Arrays.fill(channels, (DoubleSupplier) () -> 0);
  }

  /** Connects a voltage, given as a share of the reference. */
  void connect(int channel, DoubleSupplier share) {
    channels[channel] = share;
  }

  @Override
  public void receive(byte[] data, int length, int hertz) {
    boolean singleEnded = length == 3 && data[0] == 1 && data[1] < 0;
    double share = singleEnded ? channels[data[1] >> 4 & 7].getAsDouble() : 0;
    int code = (int) Math.max(0, Math.min(CODES - 1, share * CODES));
    Arrays.fill(data, 0, length, (byte) 0);
    data[1] = (byte) (code >> 8);
    data[2] = (byte) code;
  }
}
