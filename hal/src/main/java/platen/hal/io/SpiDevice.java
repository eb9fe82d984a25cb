package platen.hal.io;

/** One chip select of an SPI bus, in mode 0, most significant bit first. */
public interface SpiDevice {
  /** Linux sends a shorter message without DMA, and so with a gap after each byte. */
  int MIN_GAPLESS_BYTES = 96;

  /** The default size of the spidev buffer, and so of the longest message. */
  int MAX_BYTES = 4096;

  /** Sends {@code length} bytes and returns when they are out. */
  void write(byte[] data, int length);

  /** Sends {@code length} bytes, and overwrites them with the bytes that came back. */
  void exchange(byte[] data, int length);

  /**
   * Starts a message and returns at once, as DMA does. The bytes are copied first, so nothing that
   * befalls the program afterwards can stretch them. The bus must not be {@link #busy}.
   */
  void start(byte[] data, int length);

  /** Returns whether a started message is still going out. */
  boolean busy();

  /** Returns a time by which the last started message had ended. The bus must not be busy. */
  long endedAt();
}
