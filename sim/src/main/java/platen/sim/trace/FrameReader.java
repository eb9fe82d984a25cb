package platen.sim.trace;

import java.nio.ByteBuffer;
import java.util.Arrays;
import platen.hal.board.FrameSpec;
import platen.hal.io.Clock;
import platen.hal.io.SpiAddress;
import platen.hal.unit.Time;
import platen.sim.world.Probe;

/**
 * Reads an impact mechanism's frames off its SPI bus. The frame circuit tells only in its next
 * answer how many frames it let through, so each message is reported when the next one starts.
 */
public final class FrameReader implements Probe {
  /** Hears what reached the drivers. Frame bit {@code n} is {@code 1L << n}. */
  public interface Listener {
    /** A message with something in it began. */
    default void begin(long time) {}

    /** The latches changed. */
    void change(long rising, long falling, long time);

    /** That message ended, or was cut off. */
    default void end(long time) {}
  }

  private final FrameSpec spec;
  private final Clock clock;
  private final Listener listener;
  private byte[] message = new byte[0];
  private int frames;
  private long start;
  private long frameTime;

  public FrameReader(FrameSpec spec, Clock clock, Listener listener) {
    this.spec = spec;
    this.clock = clock;
    this.listener = listener;
  }

  /** Returns whether a message is out that has yet to be reported. */
  public boolean pending() {
    return frames > 0;
  }

  @Override
  public void message(SpiAddress address, byte[] sent, byte[] answer, int length, int hertz) {
    if (!address.equals(spec.spi())) {
      return;
    }
    if (pending() && length >= Integer.BYTES) {
      report(Math.min(frames, ByteBuffer.wrap(answer).getInt()));
    }
    if (message.length < length) {
      message = new byte[2 * length];
    }
    System.arraycopy(sent, 0, message, 0, length);
    boolean blank = sent[0] == 0 && Arrays.equals(sent, 0, length - 1, sent, 1, length);
    frames = blank ? 0 : length / spec.frameBytes();
    start = clock.nanos();
    frameTime = spec.frameBytes() * 8L * Time.SECOND / hertz;
  }

  private void report(int letThrough) {
    listener.begin(start);
    int size = spec.frameBytes();
    long latched = 0;
    for (int frame = 0; frame < letThrough; frame++) {
      long sent = 0;
      for (int i = 0; i < size; i++) {
        sent = sent << Byte.SIZE | (message[frame * size + i] & 0xFF);
      }
      long bits = Long.reverse(sent) >>> (Long.SIZE - Byte.SIZE * size);
      if (bits != latched) {
        listener.change(bits & ~latched, latched & ~bits, start + (frame + 1) * frameTime);
        latched = bits;
      }
    }
    if (latched != 0) {
      listener.change(0, latched, start + (letThrough + 1) * frameTime);
    }
    listener.end(start + letThrough * frameTime);
  }
}
