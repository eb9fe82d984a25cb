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

  SpiDevice spi(SpiAddress address, int hertz);

  /** Spins for at least a set-up or hold time of a few microseconds. Never use it to time heat. */
  void settle(long nanos);

  /** Releases every line. The drivers have made their outputs safe before. */
  @Override
  void close();
}
