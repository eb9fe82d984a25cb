package platen.controller.hil;

import java.util.Arrays;
import platen.hal.board.ThermalHeadSpec;
import platen.hal.io.InputPin;
import platen.hal.io.SpiDevice;
import platen.hal.unit.Time;

/** The checks of a thermal head's strobe. They are made with no power and no dots. */
final class StrobeChecks {
  private static final long SAMPLE = 2 * Time.MICROSECOND;

  // This thread may be held up in a measurement, so the middle one of several counts.
  private static final int TRIES = 9;
  private static final double CLOCK_TOLERANCE = 0.1;
  private static final double TIMER_TOLERANCE = 0.25;

  private final Workplace at;
  private final ThermalHeadSpec head;

  StrobeChecks(Workplace at, ThermalHeadSpec head) {
    this.at = at;
    this.head = head;
  }

  String level() {
    boolean high =
        at.probe(Jumper.STROBE)
            .map(InputPin::read)
            .orElseGet(() -> at.operator("measure it, or a strobe jumper").strobeIsHigh());
    String level = high ? "high" : "low";
    Verdict.require(
        high == head.strobeActiveLow(),
        "Inverted strobe: it rests "
            + level
            + ", which turns this head on. Keep the head's supply off, and change the last gate.");
    return "It rests " + level + ", which is off.";
  }

  String width() {
    long asked = head.maxPulse();
    long seen = measure(asked);
    String finding = "A pulse of " + micros(asked) + " lasted " + micros(seen);
    Verdict.require(
        Math.abs(seen - asked) <= CLOCK_TOLERANCE * asked,
        finding + ". Check the strobe's gates, the one-shot and the core clock.");
    return finding + ".";
  }

  String oneShot() {
    long asked = 2 * head.oneShot();
    long seen = measure(asked);
    String finding = "A pulse of " + micros(asked) + " ended after " + micros(seen);
    Verdict.require(seen > 0, "No pulse reached the head. Check the strobe's gates.");
    Verdict.require(
        seen <= (1 + TIMER_TOLERANCE) * head.oneShot(),
        "No one-shot: %s, not %s. Check its R and C.".formatted(finding, micros(head.oneShot())));
    return finding + ".";
  }

  private long measure(long width) {
    InputPin probe =
        at.probe(Jumper.STROBE)
            .orElseThrow(() -> Verdict.skipped("It takes a strobe jumper, or an oscilloscope."));
    // A pulse that outlasts one message at the usual rate is sent at a lower one.
    long room = Byte.SIZE * (SpiDevice.MAX_BYTES - 2L) * Time.SECOND / width;
    int wanted = (int) Math.min(head.strobeHertz(), room);
    int ones = (int) (width * at.hardware.spiHertz(wanted) / Time.SECOND / Byte.SIZE);
    byte[] message = new byte[Math.max(SpiDevice.MIN_GAPLESS_BYTES, ones + 2)];
    Arrays.fill(message, 1, 1 + ones, (byte) 0xFF);
    SpiDevice bus = at.hardware.spi(head.strobeSpi(), wanted);
    long[] seen = new long[TRIES];
    for (int i = 0; i < TRIES; i++) {
      bus.start(message, message.length);
      seen[i] = activeTime(probe, bus);
      at.settle();
    }
    Arrays.sort(seen);
    return seen[TRIES / 2];
  }

  private long activeTime(InputPin probe, SpiDevice bus) {
    long active = 0;
    for (long before = at.now(); bus.busy(); ) {
      at.requirePlayer();
      at.hardware.settle(SAMPLE);
      long now = at.now();
      active += probe.read() != head.strobeActiveLow() ? now - before : 0;
      before = now;
    }
    return active;
  }

  private static String micros(long nanos) {
    return nanos / Time.MICROSECOND + " µs";
  }
}
