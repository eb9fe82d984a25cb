package platen.hal.port.serial;

import java.io.IOException;
import java.util.Arrays;
import java.util.concurrent.locks.LockSupport;
import org.tinylog.Logger;
import platen.hal.board.SerialSpec;
import platen.hal.board.SerialSpec.Flow;
import platen.hal.board.SerialSpec.Parity;
import platen.hal.port.ByteQueue;
import platen.hal.port.Exchange;
import platen.hal.port.Link;
import platen.hal.port.PortSetup;
import platen.hal.port.PortThread;

/**
 * One serial device from plugging in to unplugging. Sending has a thread of its own, so that a host
 * which reads no replies cannot stop the receiving.
 */
final class SerialLine implements AutoCloseable {
  private static final byte[] XON = {0x11};
  private static final byte[] XOFF = {0x13};

  // An XOFF waits behind no more than this.
  private static final int REPLY_CHUNK = 16;

  private final Uart uart;
  private final SerialSpec board;
  private final Exchange exchange;
  private final PortThread sender = new PortThread("serial-out", this::send);
  private final Link link;
  private final ParityMarks marks = new ParityMarks();
  private final byte[] chunk = new byte[REPLY_CHUNK];
  private volatile SerialSpec spec;
  private boolean toldBusy = true;
  private boolean dsrWasOn;
  private boolean initWasOn;

  SerialLine(String name, Uart uart, SerialSpec board, Exchange exchange) {
    this.uart = uart;
    this.board = board;
    this.exchange = exchange;
    link = new Link(name, Link.Kind.CABLE, sender::unpark);
    spec = board;
    uart.configure(board);
    exchange.connect(link);
    sender.start();
  }

  /**
   * Takes in what has arrived, and returns whether anything had. Throws once the device is gone.
   */
  boolean receive() throws IOException {
    PortSetup setup = link.setup();
    ByteQueue received = link.received();
    byte[] bytes = uart.read(received.room());
    if (spec.parity() == Parity.NONE) {
      received.add(bytes, bytes.length);
    } else {
      addChecked(bytes, setup.markErrors());
    }
    boolean news = watchResetLines(setup) || bytes.length > 0;
    if (news) {
      exchange.wake();
    }
    return news;
  }

  @Override
  public void close() {
    sender.stop(sender::unpark);
    uart.setLines(false, false);
    uart.close();
    link.end();
    exchange.wake();
  }

  private void addChecked(byte[] bytes, boolean markErrors) {
    for (byte raw : bytes) {
      int b = marks.decode(raw & 0xFF);
      if (b >= 0) {
        link.received().add(b);
      } else if (b == ParityMarks.DAMAGED && markErrors) {
        link.received().add('?');
      }
    }
  }

  /** A computer's UART has no input for the printer's INIT pin, so RI stands in for it. */
  private boolean watchResetLines(PortSetup setup) {
    boolean dsr = setup.resetOnDsr() && uart.dsr();
    boolean init = setup.resetOnSerialInit() && uart.ring();
    boolean reset = (setup.resetOnDsr() && dsrWasOn && !dsr) || (init && !initWasOn);
    dsrWasOn = dsr;
    initWasOn = init;
    if (reset) {
      link.reset();
    }
    return reset;
  }

  private void send() {
    PortSetup applied = PortSetup.AS_BOARD;
    try {
      while (sender.running()) {
        // The loop passes on the stored settings before it first says that it is ready.
        boolean busy = link.signals().busy();
        if (!link.setup().equals(applied)) {
          applied = link.setup();
          follow(applied.over(board));
        }
        tell(busy);
        if (!sendReplies() && busy == link.signals().busy()) {
          LockSupport.park();
        }
      }
    } catch (IOException e) {
      // The receiving thread meets the same trouble, and deals with it.
      Logger.debug(e);
    }
  }

  private void follow(SerialSpec wanted) {
    if (!wanted.equals(spec)) {
      spec = wanted;
      uart.configure(wanted);
      toldBusy = true;
    }
  }

  /** The kernel's own flow control would watch the wrong buffer, and swallow 11 and 13 in data. */
  private void tell(boolean busy) throws IOException {
    if (busy != toldBusy) {
      toldBusy = busy;
      uart.setLines(!busy || spec.flow() != Flow.RTS_CTS, !busy || spec.flow() != Flow.DTR_DSR);
      if (spec.flow() == Flow.XON_XOFF) {
        uart.write(busy ? XOFF : XON);
      }
    }
  }

  private boolean sendReplies() throws IOException {
    int count = link.replies().peek(chunk);
    if (count > 0) {
      uart.write(Arrays.copyOf(chunk, count));
      link.replies().remove(count);
    }
    return count > 0;
  }
}
