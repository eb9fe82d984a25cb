package platen.hal.device;

import java.util.Arrays;
import platen.hal.board.ThermalHeadSpec;
import platen.hal.io.Hardware;
import platen.hal.io.SpiDevice;
import platen.hal.unit.Time;

/**
 * Makes a head's strobe as a run of ones on a MOSI line, framed by zeros. The SPI clock times it,
 * so no pause of this program can lengthen it.
 *
 * <p>The bits are the same for an active-low head, whose last gate inverts them. Inverted bits
 * would turn the head on whenever MOSI is low, as it is from power-on and after this program has
 * ended.
 */
final class Strobe {
  private final SpiDevice spi;
  private final ThermalHeadSpec spec;
  private final int hertz;
  private final byte[] message = new byte[SpiDevice.MAX_BYTES];

  Strobe(Hardware hardware, ThermalHeadSpec spec) {
    this.spec = spec;
    spi = hardware.spi(spec.strobeSpi(), spec.strobeHertz());
    hertz = hardware.spiHertz(spec.strobeHertz());
    // MOSI may rest at the last bit that anyone sent.
    spi.write(message, 1);
  }

  /** Starts a pulse, no longer than the head's limit whatever is asked. */
  void fire(long width) {
    int bits = bitsIn(Math.min(width, spec.maxPulse()));
    int length = messageBytes(width);
    Arrays.fill(message, 0, length, (byte) 0);
    Arrays.fill(message, 1, 1 + bits / 8, (byte) 0xFF);
    message[1 + bits / 8] = (byte) (0xFF00 >> bits % 8);
    spi.start(message, length);
  }

  boolean busy() {
    return spi.busy();
  }

  long endedAt() {
    return spi.endedAt();
  }

  /** Returns how long after its start the message for a pulse has the pulse behind it. */
  long pulseEnd(long width) {
    return timeOf(1) + Math.min(width, spec.maxPulse());
  }

  /** Returns how long the message for a pulse takes. The latch is free to move after it. */
  long messageTime(long width) {
    return timeOf(messageBytes(width));
  }

  private int messageBytes(long width) {
    int bits = bitsIn(Math.min(width, spec.maxPulse()) + spec.strobeToLatch());
    return Math.max(SpiDevice.MIN_GAPLESS_BYTES, bits / 8 + 3);
  }

  private int bitsIn(long nanos) {
    return (int) (nanos * hertz / Time.SECOND);
  }

  private long timeOf(int bytes) {
    return Math.floorDiv(8L * bytes * Time.SECOND - 1, hertz) + 1;
  }
}
