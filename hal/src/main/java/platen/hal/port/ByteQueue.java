package platen.hal.port;

/**
 * Bytes on their way from one thread to another, without a lock. The producer owns the tail and the
 * consumer the head. Both count every byte that has passed, so a place in the stream has a number.
 */
public final class ByteQueue {
  private final byte[] bytes;
  private volatile long head;
  private volatile long tail;

  ByteQueue(int capacity) {
    bytes = new byte[capacity];
  }

  public int size() {
    long first = head;
    return (int) (tail - first);
  }

  public boolean isEmpty() {
    return head == tail;
  }

  public int room() {
    return bytes.length - size();
  }

  /** Adds a byte, for which there must be room. Producer only. */
  public void add(int b) {
    requireRoom(1);
    long end = tail;
    bytes[slot(end)] = (byte) b;
    tail = end + 1;
  }

  /** Adds the first {@code count} bytes, for which there must be room. Producer only. */
  public void add(byte[] source, int count) {
    requireRoom(count);
    long end = tail;
    int beforeWrap = Math.min(count, bytes.length - slot(end));
    System.arraycopy(source, 0, bytes, slot(end), beforeWrap);
    System.arraycopy(source, beforeWrap, bytes, 0, count - beforeWrap);
    tail = end + count;
  }

  /** Returns the place of the oldest byte. */
  public long head() {
    return head;
  }

  /** Returns the place after the newest byte. */
  public long tail() {
    return tail;
  }

  /** Returns the byte at a place between head and tail. Consumer only. */
  public int at(long place) {
    return bytes[slot(place)] & 0xFF;
  }

  /** Copies as many of the oldest bytes as fit, and returns how many. Consumer only. */
  public int peek(byte[] target) {
    long first = head;
    int count = Math.min(target.length, size());
    int beforeWrap = Math.min(count, bytes.length - slot(first));
    System.arraycopy(bytes, slot(first), target, 0, beforeWrap);
    System.arraycopy(bytes, 0, target, beforeWrap, count - beforeWrap);
    return count;
  }

  /** Gives back the room of the oldest {@code count} bytes. Consumer only. */
  public void remove(int count) {
    long first = head;
    head = first + count;
  }

  private int slot(long place) {
    return (int) (place % bytes.length);
  }

  private void requireRoom(int count) {
    if (count > room()) {
      throw new IllegalStateException("A port added to a full queue");
    }
  }
}
