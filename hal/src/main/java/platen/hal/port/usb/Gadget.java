package platen.hal.port.usb;

import java.io.IOException;

/**
 * The printer function's device node. Only {@link #await} waits: a blocked read would hold the lock
 * that replies need. Reads, writes and the status throw once the host has gone.
 */
interface Gadget extends AutoCloseable {
  /** Opens the node, or returns false if no host has configured the gadget yet. */
  boolean plugIn() throws IOException;

  /** Closes the node, if it is open. */
  void unplug();

  /** Returns how many bytes were read, which may be none. */
  int read(byte[] target, int most) throws IOException;

  /** Returns how many bytes were taken, which may be none. */
  int write(byte[] source, int count) throws IOException;

  /** Sets the byte that the host gets from GET_PORT_STATUS. */
  void setStatus(int status) throws IOException;

  /** Waits until it can do one of the two, or for {@link #wake}, or for so long. */
  void await(boolean toRead, boolean toWrite, int millis);

  /** Ends the present or next wait. Any thread. */
  void wake();

  @Override
  void close();
}
