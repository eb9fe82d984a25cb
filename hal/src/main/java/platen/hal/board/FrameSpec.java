package platen.hal.board;

import java.util.List;
import platen.hal.config.Section;
import platen.hal.io.SpiAddress;
import platen.hal.io.SpiDevice;
import platen.hal.unit.Time;

/**
 * The frames that drive an impact mechanism. Bit 0 is sent first. The needles come first, then a
 * forward and a backward step bit for each axis, then zeros up to a whole byte.
 *
 * @param messageBytes the longest message, which {@code spidev.bufsiz} must allow
 */
public record FrameSpec(SpiAddress spi, int hertz, int messageBytes, int needles, List<Axis> axes) {
  static FrameSpec read(Section frames, int needles, List<Axis> axes) {
    return new FrameSpec(
        frames.spi("spi", true),
        frames.integer("hertz", 100_000, 20_000_000),
        frames.integer("message_bytes", SpiDevice.MAX_BYTES, 4 << 20),
        needles,
        axes);
  }

  public int frameBytes() {
    return (needles + 2 * axes.size() + 7) / 8;
  }

  public long frameTime() {
    return frameBytes() * 8L * Time.SECOND / hertz;
  }

  public int maxFrames() {
    return messageBytes / frameBytes();
  }

  /** Returns the fewest frames that last at least {@code nanos}. */
  public int framesIn(long nanos) {
    return (int) -Math.floorDiv(-nanos, frameTime());
  }

  public int stepBit(Axis axis, boolean forward) {
    return needles + 2 * axes.indexOf(axis) + (forward ? 0 : 1);
  }
}
