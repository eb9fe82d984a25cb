package platen.hal.timeline;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicLong;

/**
 * The planned events, in order. The main loop owns the tail and the {@link Player} the head;
 * neither ever waits for the other.
 */
public final class Timeline {
  private static final int CAPACITY = 2048;

  private final Operation[] operations = new Operation[CAPACITY];
  private final Event[] events = new Event[CAPACITY];
  private final AtomicLong head = new AtomicLong();
  private final AtomicLong tail = new AtomicLong();
  private volatile long abandonedUpTo;

  public Timeline() {
    Arrays.setAll(events, i -> new Event());
  }

  /** Returns the free slot that the next {@link #add} will publish, so that data can be put in. */
  public Event next() {
    if (room() == 0) {
      throw new IllegalStateException("An engine planned past the end of the timeline");
    }
    return events[index(tail.get())];
  }

  public void add(Operation operation, long amount, int count) {
    Event event = next();
    event.amount = amount;
    event.count = count;
    operations[index(tail.get())] = operation;
    tail.setRelease(tail.get() + 1);
  }

  public int room() {
    return CAPACITY - size();
  }

  public int size() {
    return (int) (tail.get() - head.get());
  }

  /** Returns whether all is played. What the events did is then visible to the caller. */
  public boolean isEmpty() {
    return size() == 0;
  }

  /**
   * Has the player skip all that it has not begun. Once the timeline {@link #isEmpty}, the devices
   * tell how far they got.
   */
  public void abandon() {
    abandonedUpTo = tail.get();
  }

  /** Returns whether an event waits, after dropping the abandoned ones. */
  boolean hasEvent() {
    if (head.get() < abandonedUpTo) {
      head.setRelease(abandonedUpTo);
    }
    return !isEmpty();
  }

  Operation operation() {
    return operations[index(head.get())];
  }

  Event event() {
    return events[index(head.get())];
  }

  void advance() {
    head.setRelease(head.get() + 1);
  }

  private static int index(long sequence) {
    return (int) sequence & (CAPACITY - 1);
  }
}
