package platen.controller.line;

/**
 * The line buffers between an interpreter, which owns the tail, and a print engine, which owns the
 * head. Both run on the main loop.
 *
 * <p>An interpreter gets no further byte while the queue is {@link #full}. One command may still
 * add all that it has to say, so the queue holds at most its limit plus one command's output; a
 * command with much to say says it in pieces. Everything is copied in, so callers reuse their own
 * objects.
 */
public final class LineQueue {
  private static final int LIMIT = 96;
  private static final int BYTE_LIMIT = 512 * 1024;

  private LineBuffer[] slots = new LineBuffer[0];
  private int head;
  private int size;
  private long bytes;

  /** Prints a band, unless it is blank. */
  public void print(Band band) {
    if (!band.dots.isBlank()) {
      LineBuffer slot = add(Action.PRINT, 0);
      slot.band().copyFrom(band);
      bytes += slot.bytes();
    }
  }

  /** Adds one line to the transcript. Send an empty one for a line feed with nothing on it. */
  public void text(TextLine line) {
    add(Action.TEXT, 0).text().copyFrom(line);
  }

  /** Moves the print position down the paper, or up if {@code distance} is negative. */
  public void feed(long distance) {
    if (distance != 0) {
      add(Action.FEED, distance);
    }
  }

  public void perform(Action action) {
    add(action, 0);
  }

  public void perform(Action action, long amount) {
    add(action, amount);
  }

  /** Has {@code callback} run on the main loop once all before it is on paper. */
  public void whenPrinted(Runnable callback) {
    add(Action.NOTIFY, 0).setCallback(callback);
  }

  /** Adds a copy of a buffer from another queue. */
  public void forward(LineBuffer buffer) {
    switch (buffer.action()) {
      case PRINT -> print(buffer.band());
      case TEXT -> text(buffer.text());
      case NOTIFY -> whenPrinted(buffer.callback());
      default -> add(buffer.action(), buffer.amount());
    }
  }

  public boolean full() {
    return size >= LIMIT || bytes >= BYTE_LIMIT;
  }

  /** Returns how near it is to being {@link #full}, from 0 to 1. */
  public double fill() {
    return Math.min(1, Math.max((double) size / LIMIT, (double) bytes / BYTE_LIMIT));
  }

  public boolean isEmpty() {
    return size == 0;
  }

  public int size() {
    return size;
  }

  /** Returns the buffer that is {@code index} places behind the oldest. */
  public LineBuffer peek(int index) {
    return slots[(head + index) & (slots.length - 1)];
  }

  /** Gives back the oldest buffer. */
  public void remove() {
    LineBuffer slot = peek(0);
    bytes -= slot.bytes();
    slot.release();
    size--;
    // A queue that keeps running empty uses the same few slots, so only those have to grow.
    head = size == 0 ? 0 : (head + 1) & (slots.length - 1);
  }

  public void clear() {
    while (size > 0) {
      remove();
    }
  }

  private LineBuffer add(Action action, long amount) {
    if (size == slots.length) {
      LineBuffer[] larger = new LineBuffer[Math.max(128, 2 * size)];
      for (int i = 0; i < larger.length; i++) {
        larger[i] = i < size ? peek(i) : new LineBuffer();
      }
      slots = larger;
      head = 0;
    }
    LineBuffer slot = peek(size++);
    slot.set(action, amount);
    return slot;
  }
}
