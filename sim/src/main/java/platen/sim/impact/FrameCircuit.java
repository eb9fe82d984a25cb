package platen.sim.impact;

import java.util.Arrays;
import java.util.stream.LongStream;
import platen.hal.board.Axis;
import platen.hal.board.FrameSpec;
import platen.hal.unit.Time;
import platen.sim.world.Breach;
import platen.sim.world.Disturbance;
import platen.sim.world.World;

/**
 * The shift registers and latches between the SPI bus and the drivers, with the gate that clears
 * them for the rest of a message, and the counter of the frames that got through.
 *
 * <p>A message is read only as far as the clock has come, and only where its bytes change.
 */
final class FrameCircuit {
  /** The drivers behind the latches. Frame bit {@code n} is {@code 1L << n}. */
  interface Drivers {
    void change(long rising, long falling, long time);

    /** A message has ended, with these bits still set. */
    void end(long bits, long time);

    /** Returns whether a needle has been fired and has yet to land. */
    boolean needleInFlight();

    /** The gate has shut. */
    void cut();
  }

  // Each byte with its first bit lowest.
  private static final long[] REVERSED =
      LongStream.range(0, 1 << Byte.SIZE)
          .map(b -> Long.reverse(b) >>> (Long.SIZE - Byte.SIZE))
          .toArray();

  private final World world;
  private final Drivers drivers;
  private final int frameBytes;
  private final long momentumBits;
  private final Runnable watchSupply = this::watchSupply;
  private byte[] message = new byte[0];
  private int frames;
  private int next;
  private long start;
  private long frameTime;
  private long latched;
  private int letThrough;
  private boolean open;
  private boolean watching;

  FrameCircuit(World world, FrameSpec spec, Drivers drivers) {
    this.world = world;
    this.drivers = drivers;
    frameBytes = spec.frameBytes();
    momentumBits = 3L << spec.stepBit(Axis.CARRIAGE, true);
    world.header.attach(spec.spi(), this::receive);
  }

  /** Plays the frames that have been latched by now. */
  void settle() {
    // Every sensor that is read asks, and mostly the one before it has just done so.
    if (!open || (next < frames && world.clock.nanos() < timeOf(next))) {
      return;
    }
    int due = (int) Math.min(frames, (world.clock.nanos() - start) / frameTime);
    while (open && next < due) {
      play(-1L);
      skipRepeats(due);
    }
    if (open && next == frames) {
      open = false;
      letThrough = frames;
      drivers.end(latched, timeOf(frames - 1));
      latched = 0;
    }
  }

  /** Shuts the gate after the last frame that was played. */
  void trip() {
    if (!open) {
      return;
    }
    open = false;
    letThrough = next;
    drivers.change(0, latched, timeOf(next));
    // The carriage's momentum keeps it on its course for as long as a needle flies.
    latched &= momentumBits;
    while (next < frames && drivers.needleInFlight()) {
      play(momentumBits);
      skipRepeats(frames);
    }
    latched = 0;
    drivers.cut();
  }

  private void receive(byte[] data, int length, int hertz) {
    settle();
    if (message.length < length) {
      message = new byte[2 * length];
    }
    System.arraycopy(data, 0, message, 0, length);
    for (int i = 0; i < Math.min(length, Integer.BYTES); i++) {
      data[i] = (byte) (letThrough >> (Integer.SIZE - Byte.SIZE * (i + 1)));
    }
    if (length % frameBytes != 0) {
      world.violations.add(Breach.LATCH_TIMING, "a message ended inside a frame");
    }
    frames = length / frameBytes;
    next = 0;
    letThrough = 0;
    start = world.clock.nanos();
    frameTime = frameBytes * 8L * Time.SECOND / hertz;
    open = world.supply.up() && !world.has(Disturbance.COVER_OPEN);
    if (open && !watching) {
      watchSupply();
    }
  }

  private void watchSupply() {
    settle();
    watching = open && world.supply.up();
    if (watching) {
      world.clock.at(world.supply.upUntil(), watchSupply);
    } else {
      trip();
    }
  }

  private void play(long mask) {
    long bits = 0;
    for (int i = 0, at = next * frameBytes; i < frameBytes; i++) {
      bits |= REVERSED[message[at + i] & 0xFF] << (Byte.SIZE * i);
    }
    bits &= mask;
    long before = latched;
    latched = bits;
    drivers.change(bits & ~before, before & ~bits, timeOf(next++));
  }

  /** Moves on to the first frame that differs from the one before it, or to {@code end}. */
  private void skipRepeats(int end) {
    int from = next * frameBytes;
    int to = end * frameBytes;
    if (from < to) {
      int same = Arrays.mismatch(message, from, to, message, from - frameBytes, to - frameBytes);
      next = same < 0 ? end : next + same / frameBytes;
    }
  }

  /** A frame is latched when its last bit is in. */
  private long timeOf(int frame) {
    return start + (frame + 1) * frameTime;
  }
}
