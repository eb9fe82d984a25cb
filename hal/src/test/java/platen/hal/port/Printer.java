package platen.hal.port;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;

/** The main loop's side of a port, played by a test. */
public final class Printer implements Exchange {
  public static final Signals READY = Signals.of(false, true, false, false);
  public static final Signals FULL = Signals.of(true, true, false, false);
  public static final Signals NO_PAPER = Signals.of(true, false, true, true);

  private final BlockingQueue<Link> links = new LinkedBlockingQueue<>();

  /** Waits until the port's thread has made a condition true. */
  public static void await(BooleanSupplier condition) {
    for (int millis = 0; millis < 60_000 && !condition.getAsBoolean(); millis++) {
      LockSupport.parkNanos(1_000_000);
    }
    assertThat(condition.getAsBoolean()).isTrue();
  }

  /** Waits for so many bytes, and takes them. */
  public static byte[] take(Link link, int count) {
    await(() -> link.received().size() >= count);
    byte[] bytes = new byte[count];
    link.received().remove(link.received().peek(bytes));
    return bytes;
  }

  public static void reply(Link link, int b) {
    link.replies().add(b);
    link.flush();
  }

  public Link nextLink() {
    await(() -> !links.isEmpty());
    return links.remove();
  }

  @Override
  public void connect(Link link) {
    links.add(link);
  }

  @Override
  public void wake() {}
}
