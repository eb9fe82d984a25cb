package platen.sim.trace;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import platen.hal.board.Axis;
import platen.hal.board.Board;
import platen.hal.board.FrameSpec;
import platen.hal.board.ImpactSpec;
import platen.hal.board.ThermalSpec;
import platen.hal.config.Pin;
import platen.hal.config.Wiring;
import platen.hal.io.Clock;
import platen.hal.io.SpiAddress;
import platen.hal.unit.Time;
import platen.sim.trace.Recording.Wire;
import platen.sim.world.Probe;
import platen.sim.world.World;

/**
 * A logic analyser on every pin, each named by its role in the board file, and on the signals that
 * the SPI clock times: strobe, needles and steps. Pins show their electrical level.
 */
public final class Waveform implements Probe {
  private static final int ADC_CODES = 1024;
  private static final long TICK = 100;
  private static final long TICK_FOR_BITS = 10;

  /**
   * What to record.
   *
   * @param start counts from when the analyser is clipped on
   * @param spiBits whether the buses' clock and data lines are wanted, which fill it quickly
   */
  public record Window(long start, long length, boolean spiBits) {}

  private final Board board;
  private final Clock clock;
  private final long origin;
  private final Recording recording;
  private final Map<Integer, Wire> lines = new HashMap<>();
  private final Map<Integer, Wire> analogLevels = new HashMap<>();
  private final Map<Integer, Wire> voltages = new HashMap<>();
  private final Map<SpiAddress, Wire> selects = new HashMap<>();
  private final Map<Integer, SpiLines> buses = new HashMap<>();
  private final List<Wire> clocked = new ArrayList<>();
  private final Wire stalled;

  /** Clips the analyser on. Its time starts now. */
  public Waveform(World world, Window window) {
    board = world.board;
    clock = world.clock;
    origin = clock.nanos();
    long from = origin + window.start();
    recording =
        new Recording(
            origin, from, from + window.length(), window.spiBits() ? TICK_FOR_BITS : TICK);
    if (board.mechanism() instanceof ImpactSpec impact) {
      addFrameBits(impact.frames());
      world.probes.add(new FrameReader(impact.frames(), clock, this::latchesChanged));
    } else {
      clocked.add(recording.level("strobe", false));
    }
    stalled = recording.level("stalled", false);
    board.file().wiring().uses().forEach(use -> addPin(use, world));
    for (Wiring.SpiUse use : board.file().wiring().spiUses()) {
      selects.put(use.address(), recording.level(use.role(), true));
      if (window.spiBits()) {
        buses.computeIfAbsent(use.address().bus(), bus -> new SpiLines(recording, bus));
      }
    }
    world.probes.add(this);
  }

  /** Returns where the recording ends so far, counted from when the analyser was clipped on. */
  public long end() {
    return Math.min(clock.nanos(), recording.until()) - origin;
  }

  /** Writes what has been recorded as a value change dump. */
  public void writeVcd(Writer out) throws IOException {
    recording.write(out, "platen", clock.nanos());
  }

  @Override
  public void level(int gpio, boolean high) {
    Wire line = lines.get(gpio);
    if (line != null) {
      line.set(clock.nanos(), high);
    }
  }

  @Override
  public void message(SpiAddress address, byte[] sent, byte[] answer, int length, int hertz) {
    long start = clock.nanos();
    long end = start + Byte.SIZE * Time.SECOND * length / hertz;
    Wire select = selects.get(address);
    if (select == null || start > recording.until()) {
      return;
    }
    select.set(start, false);
    select.set(end, true);
    boolean adc = address.equals(board.sensors().adc());
    if (adc) {
      converted(sent[1] >> 4 & 7, (answer[1] & 3) << Byte.SIZE | (answer[2] & 0xFF), end);
    }
    SpiLines bus = buses.get(address.bus());
    if (bus != null && recording.overlaps(start, end)) {
      // The frame circuit answers with a count, and the rest of its messages is an echo.
      boolean answered = adc || !(board.mechanism() instanceof ThermalSpec);
      bus.draw(start, sent, answer, answered, length, hertz);
    }
  }

  @Override
  public void strobe(long start, long width, int dots, double amps) {
    clocked.get(0).set(start, true);
    clocked.get(0).set(start + width, false);
  }

  @Override
  public void stall(long from, long until) {
    stalled.set(from, true);
    stalled.set(until, false);
  }

  private void addPin(Wiring.Use use, World world) {
    Pin pin = use.pin();
    String name = use.role().replace(' ', '.');
    if (!pin.analog()) {
      if (use.direction() != Wiring.Direction.SPI) {
        lines.put(pin.number(), recording.level(name, world.header.high(pin.number())));
      }
    } else if (board.sensors().pins().containsValue(pin)) {
      analogLevels.put(pin.number(), recording.reading(name, 0));
    } else {
      voltages.put(pin.number(), recording.reading(name, board.sensors().adcVolts() / ADC_CODES));
    }
  }

  private void addFrameBits(FrameSpec frames) {
    for (int needle = 1; needle <= frames.needles(); needle++) {
      clocked.add(recording.level("needle." + needle, false));
    }
    for (Axis axis : frames.axes()) {
      String motor = axis.name().toLowerCase(Locale.ROOT);
      clocked.add(recording.level(motor + ".step_forward", false));
      clocked.add(recording.level(motor + ".step_back", false));
    }
  }

  private void latchesChanged(long rising, long falling, long time) {
    for (long changed = rising | falling; changed != 0; changed &= changed - 1) {
      int bit = Long.numberOfTrailingZeros(changed);
      if (bit < clocked.size()) {
        clocked.get(bit).set(time, (rising >> bit & 1) != 0);
      }
    }
  }

  private void converted(int channel, int code, long time) {
    Wire level = analogLevels.get(channel);
    if (level != null) {
      level.set(time, code >= ADC_CODES / 2);
    }
    Wire voltage = voltages.get(channel);
    if (voltage != null) {
      voltage.set(time, code);
    }
  }
}
