package platen.hal.port.serial;

import java.io.IOException;
import platen.hal.board.SerialSpec;

/** An open serial device. One thread may read while another writes. */
interface Uart extends AutoCloseable {
  /** Opens a device. */
  @FunctionalInterface
  interface Opener {
    Uart open() throws IOException;
  }

  /**
   * Sets the framing, with no flow control by the kernel, and turns RTS and DTR off. With parity
   * on, errors are marked as {@link ParityMarks} expects.
   */
  void configure(SerialSpec spec);

  /** Returns up to {@code most} bytes without waiting. Throws if the device has gone. */
  byte[] read(int most) throws IOException;

  /** Sends bytes, and may wait for room. */
  void write(byte[] bytes) throws IOException;

  void setLines(boolean rts, boolean dtr);

  /** Returns DSR, or false on a device without modem lines. */
  boolean dsr();

  /** Returns RI, or false on a device without modem lines. */
  boolean ring();

  @Override
  void close();
}
