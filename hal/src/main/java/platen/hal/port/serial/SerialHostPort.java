package platen.hal.port.serial;

import java.io.IOException;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;
import org.tinylog.Logger;
import platen.hal.board.SerialSpec;
import platen.hal.port.Exchange;
import platen.hal.port.HostPort;
import platen.hal.port.PortThread;
import platen.hal.unit.Time;

/** A serial port. An adapter that is unplugged is opened again when it comes back. */
public final class SerialHostPort implements HostPort {
  // jssc has no read that waits and can also be ended, so the thread looks and sleeps.
  private static final long LOOK_WHILE_ACTIVE = Time.MILLISECOND;
  private static final long LOOK_WHILE_QUIET = 8 * Time.MILLISECOND;
  private static final int LOOKS_UNTIL_QUIET = 500;
  private static final long REOPEN_EVERY = 250 * Time.MILLISECOND;

  private final String device;
  private final SerialSpec spec;
  private final Uart.Opener opener;
  private @Nullable PortThread thread;

  public SerialHostPort(String device, SerialSpec spec) {
    this(device, spec, () -> JsscUart.open(device));
  }

  SerialHostPort(String device, SerialSpec spec, Uart.Opener opener) {
    this.device = device;
    this.spec = spec;
    this.opener = opener;
  }

  @Override
  public String open(Exchange exchange) throws IOException {
    SerialLine first;
    try {
      first = plugIn(exchange);
    } catch (IOException e) {
      throw new IOException("cannot open serial port " + device + ": " + e.getMessage(), e);
    }
    thread = new PortThread("serial-in", () -> serve(first, exchange));
    thread.start();
    return "serial " + device + " (" + spec.summary() + ")";
  }

  @Override
  public void close() {
    if (thread != null) {
      thread.stop(thread::unpark);
    }
  }

  private SerialLine plugIn(Exchange exchange) throws IOException {
    return new SerialLine("serial " + device, opener.open(), spec, exchange);
  }

  private void serve(SerialLine first, Exchange exchange) {
    receiveFrom(first);
    while (running()) {
      LockSupport.parkNanos(REOPEN_EVERY);
      try {
        receiveFrom(plugIn(exchange));
      } catch (IOException stillGone) {
        Logger.trace(stillGone);
      }
    }
  }

  private void receiveFrom(SerialLine line) {
    try (line) {
      int emptyLooks = 0;
      while (running()) {
        emptyLooks = line.receive() ? 0 : Math.min(emptyLooks + 1, LOOKS_UNTIL_QUIET);
        if (emptyLooks > 0) {
          LockSupport.parkNanos(
              emptyLooks < LOOKS_UNTIL_QUIET ? LOOK_WHILE_ACTIVE : LOOK_WHILE_QUIET);
        }
      }
    } catch (IOException e) {
      Logger.warn("Serial port {} has gone. It is opened again when it comes back.", device);
    }
  }

  private boolean running() {
    return thread != null && thread.running();
  }
}
