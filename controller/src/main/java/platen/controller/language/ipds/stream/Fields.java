package platen.controller.language.ipds.stream;

import java.util.Arrays;

/**
 * A movable window on big-endian bytes. Reading past its end gives zero, so a structure that is
 * shorter than it should be cannot throw.
 */
public final class Fields {
  /** What a two-byte field holds to ask for the default. */
  public static final int DEFAULT = 0xFFFF;

  /** What a one-byte field holds to ask for the default. */
  public static final int DEFAULT_BYTE = 0xFF;

  private byte[] bytes = new byte[0];
  private int start;
  private int size;

  /** Moves the window, without copying. */
  public Fields over(byte[] source, int from, int count) {
    bytes = source;
    start = from;
    size = count;
    return this;
  }

  /** Returns a new window on {@code count} bytes of this one, or on as many as there are. */
  public Fields part(int from, int count) {
    int first = Math.min(from, size);
    return new Fields().over(bytes, start + first, Math.min(count, size - first));
  }

  public int size() {
    return size;
  }

  public int u8(int at) {
    return at < size ? bytes[start + at] & 0xFF : 0;
  }

  public int s8(int at) {
    return (byte) u8(at);
  }

  public int u16(int at) {
    return u8(at) << 8 | u8(at + 1);
  }

  public int s16(int at) {
    return (short) u16(at);
  }

  /** Returns a field that the sender may leave off the end, which is the same as the default. */
  public int u16OrDefault(int at) {
    return at + 2 <= size ? u16(at) : DEFAULT;
  }

  public int s24(int at) {
    return s8(at) << 16 | u16(at + 1);
  }

  /** Returns whether a byte has any bit of {@code mask}. */
  public boolean has(int at, int mask) {
    return (u8(at) & mask) != 0;
  }

  public byte[] toArray() {
    return Arrays.copyOfRange(bytes, start, start + size);
  }
}
