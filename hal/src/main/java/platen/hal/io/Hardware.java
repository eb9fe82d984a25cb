package platen.hal.io;

/**
 * A Raspberry Pi, or the simulator in its place. Everything above this interface is the same code
 * on both.
 */
public interface Hardware extends AutoCloseable {
  Clock clock();

  /** Claims a line as an output that has {@code high} as its level from the first moment. */
  OutputPin output(int gpio, boolean high);

  InputPin input(int gpio, boolean pullUp);

  default SpiDevice spi(SpiAddress address, int hertz) {
    return spi(address, hertz, SpiDevice.MAX_BYTES);
  }

  /** Opens a device for messages of up to {@code maxBytes}, which spidev's buffer must hold. */
  SpiDevice spi(SpiAddress address, int hertz, int maxBytes);

  /** Returns the rate that a bus really runs at when it is asked for {@code wanted}. */
  default int spiHertz(int wanted) {
    return wanted;
  }

  /** Spins for at least a set-up or hold time of a few microseconds. Never use it to time heat. */
  void settle(long nanos);

  /** Releases every line. The drivers have made their outputs safe before. */
  @Override
  void close();
}
