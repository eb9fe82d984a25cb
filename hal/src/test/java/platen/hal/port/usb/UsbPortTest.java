package platen.hal.port.usb;

import static org.assertj.core.api.Assertions.assertThat;
import static platen.hal.port.Printer.await;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import platen.hal.port.Link;
import platen.hal.port.Printer;

/** The port's logic. The script usb-in-qemu tries the device node under it on a real kernel. */
class UsbPortTest {
  private static final class FakeGadget implements Gadget {
    final AtomicInteger waiting = new AtomicInteger();
    final List<Byte> written = new CopyOnWriteArrayList<>();
    volatile boolean hostThere = true;
    volatile int status;

    @Override
    public boolean plugIn() {
      return hostThere;
    }

    @Override
    public void unplug() {
      status = 0;
    }

    @Override
    public int read(byte[] target, int most) throws IOException {
      if (!hostThere) {
        throw new IOException("No such device");
      }
      int count = Math.min(most, waiting.get());
      waiting.addAndGet(-count);
      return count;
    }

    @Override
    public int write(byte[] source, int count) {
      written.add(source[0]);
      return 1;
    }

    @Override
    public void setStatus(int next) {
      status = next;
    }

    @Override
    public void await(boolean toRead, boolean toWrite, int millis) {
      LockSupport.parkNanos(1_000_000);
    }

    @Override
    public void wake() {}

    @Override
    public void close() {}
  }

  private final FakeGadget gadget = new FakeGadget();
  private final Printer printer = new Printer();
  private final UsbPort port = new UsbPort("fake", () -> gadget);

  @AfterEach
  void close() {
    port.close();
  }

  @Test
  void theStatusByteFollowsThePrinter() throws IOException {
    port.open(printer);
    Link link = printer.nextLink();
    link.show(Printer.READY);
    await(() -> gadget.status == 0x18);
    link.show(Printer.NO_PAPER);
    await(() -> gadget.status == 0x20);
  }

  @Test
  void aFullLinkStopsTheReadingButNotTheReplies() throws IOException {
    port.open(printer);
    Link link = printer.nextLink();
    gadget.waiting.set(link.received().room() + 5);
    await(() -> link.received().room() == 0);
    Printer.reply(link, 1);
    Printer.reply(link, 2);
    await(link.replies()::isEmpty);
    assertThat(gadget.written).containsExactly((byte) 1, (byte) 2);
    assertThat(gadget.waiting).hasValue(5);
  }

  @Test
  void eachPluggingInIsANewLink() throws IOException {
    gadget.hostThere = false;
    assertThat(port.open(printer)).contains("no host is plugged in yet");
    gadget.hostThere = true;
    Link first = printer.nextLink();
    gadget.hostThere = false;
    await(first::ended);
    gadget.hostThere = true;
    assertThat(printer.nextLink().ended()).isFalse();
  }
}
