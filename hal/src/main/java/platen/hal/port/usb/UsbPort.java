package platen.hal.port.usb;

import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.tinylog.Logger;
import platen.hal.port.Exchange;
import platen.hal.port.HostPort;
import platen.hal.port.Link;
import platen.hal.port.PortThread;
import platen.hal.port.Signals;

/**
 * The Pi as a USB printer. Not reading holds the host back without loss, so busy needs no signal.
 * Unplugging ends the job, and each plugging in is a new link.
 */
public final class UsbPort implements HostPort {
  private static final int NO_ERROR = 0x08;
  private static final int SELECTED = 0x10;
  private static final int PAPER_EMPTY = 0x20;
  private static final int LOOK_FOR_HOST_MILLIS = 250;
  private static final int LOOK_FOR_ROOM_MILLIS = 20;

  /** Makes the gadget, not yet plugged in. */
  @FunctionalInterface
  interface Maker {
    Gadget make() throws IOException;
  }

  private final String device;
  private final Maker maker;
  private final byte[] scratch = new byte[8192];
  private @Nullable PortThread thread;
  private Runnable wake = () -> {};

  public UsbPort(String device) {
    this(device, () -> GadgetNode.at(device));
  }

  UsbPort(String device, Maker maker) {
    this.device = device;
    this.maker = maker;
  }

  @Override
  public String open(Exchange exchange) throws IOException {
    try {
      return start(maker.make(), exchange);
    } catch (IOException e) {
      throw new IOException("cannot open USB gadget " + device + ": " + e.getMessage(), e);
    }
  }

  @Override
  public void close() {
    if (thread != null) {
      thread.stop(wake);
    }
  }

  private String start(Gadget gadget, Exchange exchange) throws IOException {
    Link first;
    try {
      first = plugIn(gadget, exchange);
    } catch (IOException e) {
      gadget.close();
      throw e;
    }
    wake = gadget::wake;
    thread = new PortThread("usb", () -> serve(gadget, first, exchange));
    thread.start();
    return "USB " + device + (first == null ? " (no host is plugged in yet)" : "");
  }

  private @Nullable Link plugIn(Gadget gadget, Exchange exchange) throws IOException {
    if (!gadget.plugIn()) {
      return null;
    }
    Link link = new Link("USB " + device, Link.Kind.CABLE, gadget::wake);
    exchange.connect(link);
    return link;
  }

  private void serve(Gadget gadget, @Nullable Link first, Exchange exchange) {
    try (gadget) {
      Link link = first;
      while (running()) {
        if (link != null) {
          talk(gadget, link, exchange);
        }
        gadget.await(false, false, running() ? LOOK_FOR_HOST_MILLIS : 0);
        link = running() ? plugInAgain(gadget, exchange) : null;
      }
    }
  }

  private @Nullable Link plugInAgain(Gadget gadget, Exchange exchange) {
    try {
      return plugIn(gadget, exchange);
    } catch (IOException beingSetUpAgain) {
      Logger.trace(beingSetUpAgain);
      return null;
    }
  }

  private void talk(Gadget gadget, Link link, Exchange exchange) {
    try {
      int shown = -1;
      while (running()) {
        int status = statusOf(link.signals());
        if (status != shown) {
          gadget.setStatus(status);
          shown = status;
        }
        transfer(gadget, link, exchange);
        boolean room = link.received().room() > 0;
        int millis = room ? LOOK_FOR_HOST_MILLIS : LOOK_FOR_ROOM_MILLIS;
        gadget.await(room, !link.replies().isEmpty(), millis);
      }
    } catch (IOException unplugged) {
      Logger.debug(unplugged);
    }
    gadget.unplug();
    link.end();
    exchange.wake();
  }

  private void transfer(Gadget gadget, Link link, Exchange exchange) throws IOException {
    int room = Math.min(scratch.length, link.received().room());
    int count = room == 0 ? 0 : gadget.read(scratch, room);
    if (count > 0) {
      link.received().add(scratch, count);
      exchange.wake();
    }
    count = link.replies().peek(scratch);
    if (count > 0) {
      link.replies().remove(gadget.write(scratch, count));
    }
  }

  private static int statusOf(Signals signals) {
    return (signals.fault() ? 0 : NO_ERROR)
        | (signals.online() ? SELECTED : 0)
        | (signals.paperEnd() ? PAPER_EMPTY : 0);
  }

  private boolean running() {
    return thread != null && thread.running();
  }
}
