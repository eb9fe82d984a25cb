package platen.sim.trace;

import platen.hal.unit.Time;
import platen.sim.trace.Recording.Wire;

/** The clock and data lines of one SPI bus, bit by bit, in mode 0. */
final class SpiLines {
  private final Recording recording;
  private final Wire clock;
  private final Wire out;
  private final Wire in;

  SpiLines(Recording recording, int bus) {
    this.recording = recording;
    clock = recording.level("spi" + bus + ".SCLK", false);
    out = recording.level("spi" + bus + ".MOSI", false);
    in = recording.level("spi" + bus + ".MISO", false);
  }

  /** {@code answered} says whether the chip drives MISO at all. */
  void draw(long start, byte[] sent, byte[] answer, boolean answered, int length, int hertz) {
    for (int bit = 0; bit < Byte.SIZE * length; bit++) {
      long begins = start + bit * Time.SECOND / hertz;
      long ends = start + (bit + 1) * Time.SECOND / hertz;
      if (recording.overlaps(begins, ends)) {
        out.set(begins, isSet(sent, bit));
        in.set(begins, answered && isSet(answer, bit));
        clock.set((begins + ends) / 2, true);
        clock.set(ends, false);
      }
    }
  }

  private static boolean isSet(byte[] bytes, int bit) {
    return (bytes[bit / Byte.SIZE] << bit % Byte.SIZE & 0x80) != 0;
  }
}
