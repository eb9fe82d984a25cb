package platen.hal.pi;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import platen.hal.io.Clock;
import platen.hal.io.SpiAddress;
import platen.hal.io.SpiDevice;

/**
 * An SPI device with a real-time thread that stands in for DMA: it makes the blocking call for each
 * started message. One other thread at a time may use the device.
 */
final class ThreadedSpi implements SpiDevice {
  private enum State {
    FREE,
    HANDED_OVER,
    SENDING
  }

  private final SpiAddress address;
  private final SpiPort port;
  private final Clock clock;
  private final Consumer<String> broken;
  private final Thread sender;
  private volatile State state = State.FREE;
  private volatile boolean closed;
  private int startedLength;
  private long endedAt;

  /** {@code broken} hears, on the sending thread, why a started message did not get out. */
  ThreadedSpi(SpiAddress address, SpiPort port, Clock clock, Consumer<String> broken) {
    this.address = address;
    this.port = port;
    this.clock = clock;
    this.broken = broken;
    sender = new Thread(this::sendStartedMessages, "platen-" + address);
    sender.setDaemon(true);
    sender.start();
  }

  @Override
  public void write(byte[] data, int length) {
    load(data, length);
    send(length, false);
  }

  @Override
  public void exchange(byte[] data, int length) {
    load(data, length);
    send(length, true);
    port.get(data, length);
  }

  /**
   * Waits for the sender to wake, but not for the message. A driver reads the clock next to learn
   * when its pulse began, so a sender that is held up has to look like a stall of the caller.
   */
  @Override
  public void start(byte[] data, int length) {
    load(data, length);
    startedLength = length;
    state = State.HANDED_OVER;
    LockSupport.unpark(sender);
    while (state == State.HANDED_OVER && !closed) {
      Thread.onSpinWait();
    }
  }

  @Override
  public boolean busy() {
    return state != State.FREE;
  }

  @Override
  public long endedAt() {
    return endedAt;
  }

  /** Lets a message that is under way finish, and closes the port. */
  void close() {
    closed = true;
    Threads.finish(sender);
    port.close();
  }

  private void load(byte[] data, int length) {
    if (closed || busy()) {
      throw new IllegalStateException(address + (closed ? " is closed" : " is still sending"));
    }
    port.put(data, length);
  }

  private void send(int length, boolean listen) {
    int sent;
    try {
      sent = port.transfer(length, listen);
    } catch (IOException e) {
      throw new UncheckedIOException(address + " refused a message: " + e.getMessage(), e);
    }
    if (sent != length) {
      throw new IllegalStateException(address + " sent " + sent + " of " + length + " bytes");
    }
  }

  private void sendStartedMessages() {
    Scheduling.raiseThisThread(Scheduling.BUS_PRIORITY);
    try {
      while (!closed) {
        if (state == State.HANDED_OVER) {
          state = State.SENDING;
          send(startedLength, false);
          endedAt = clock.nanos();
          state = State.FREE;
        } else {
          LockSupport.park(this);
        }
      }
    } catch (RuntimeException | Error e) {
      // The bus stays busy for good, so nothing is played as if the message had gone out.
      broken.accept("A device failed: " + e.getMessage());
    }
  }
}
