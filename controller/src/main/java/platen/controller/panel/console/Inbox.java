package platen.controller.panel.console;

import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.Queue;
import org.jspecify.annotations.Nullable;
import platen.controller.job.JobLog;
import platen.hal.port.Exchange;
import platen.hal.port.Link;

/** The jobs that the panel itself sends. They queue for the printer like any host's, one by one. */
final class Inbox {
  private static final int MAX_WAITING = 16;
  private static final int MAX_WAITING_BYTES = 12 << 20;

  /** A job and what is to be sent for it. */
  record Item(Job job, ByteBuffer bytes, boolean selfTest) {}

  private final Exchange exchange;
  private final Queue<Item> items = new ArrayDeque<>();
  private @Nullable Sender sender;

  Inbox(Exchange exchange) {
    this.exchange = exchange;
  }

  /** Refuses unless a job of this size can wait. */
  void requireRoom(int size) {
    int waiting = items.stream().mapToInt(item -> item.bytes().capacity()).sum();
    if (items.size() >= MAX_WAITING || waiting + size > MAX_WAITING_BYTES) {
      throw new Refusal(
          Refusal.Reason.BUSY, "Too much is waiting to be printed. Send it again later.");
    }
  }

  void add(Item item) {
    items.add(item);
  }

  /** Returns the item that a link carries, or null if the link is another port's. */
  @Nullable Item on(Link link) {
    return sender != null && sender.link().equals(link) ? items.peek() : null;
  }

  /** Sends no more of a job, if it is one of these. */
  void drop(Job job) {
    if (sender != null && items.element().job().equals(job)) {
      sender.drop();
    }
  }

  /** Does a bounded piece of work, and returns whether there was any. */
  boolean run() {
    if (sender == null) {
      return connectNext();
    }
    boolean progress = sender.pump();
    if (!sender.link().released()) {
      return progress;
    }
    sender = null;
    Job job = items.remove().job();
    if (!job.over()) {
      // Real-time commands alone are answered without a turn.
      job.end(0, new JobLog());
    }
    return true;
  }

  private boolean connectNext() {
    Item next = items.peek();
    if (next != null) {
      Sender fresh = new Sender(Console.SOURCE, next.job().replies()::add);
      fresh.send(next.bytes());
      fresh.close();
      exchange.connect(fresh.link());
      sender = fresh;
    }
    return next != null;
  }
}
