package platen.hal.pi;

import java.io.IOException;

/** The blocking side of an SPI device, with one buffer for both directions. */
interface SpiPort extends AutoCloseable {
  /** Copies a message into the buffer. */
  void put(byte[] data, int length);

  /**
   * Sends the buffer, and returns how many bytes went out.
   *
   * @param listen whether the answer is to replace the message
   * @throws IOException if the kernel refuses
   */
  int transfer(int length, boolean listen) throws IOException;

  /** Copies the answer out of the buffer. */
  void get(byte[] data, int length);

  @Override
  void close();
}
