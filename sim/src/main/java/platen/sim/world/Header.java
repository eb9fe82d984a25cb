package platen.sim.world;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import platen.hal.config.Pin;
import platen.hal.io.Clock;
import platen.hal.io.Hardware;
import platen.hal.io.InputPin;
import platen.hal.io.OutputPin;
import platen.hal.io.SpiAddress;
import platen.hal.io.SpiDevice;
import platen.hal.unit.Time;

/**
 * The Pi's pin header. The firmware is on one side, as {@link Hardware}, and the simulated parts on
 * the other. Nothing but levels, SPI bytes and their times crosses it.
 */
public final class Header implements Hardware {
  private static final int LINES = 28;

  /** Told when a line changes. */
  @FunctionalInterface
  public interface Watcher {
    void changed(boolean active);
  }

  private final VirtualClock clock;
  private final Violations violations;
  private final Probe probe;
  private final boolean[] levels = new boolean[LINES];
  private final boolean[] restingLevels = new boolean[LINES];
  private final OutputPin[] listeners = new OutputPin[LINES];
  private final BooleanSupplier[] sources = new BooleanSupplier[LINES];
  private final Map<SpiAddress, SpiPeer> peers = new HashMap<>();
  private final long[] busFreeAt = new long[8];
  private @Nullable Holdup stalls;

  Header(VirtualClock clock, Violations violations, Probe probe) {
    this.probe = probe;
    this.clock = clock;
    this.violations = violations;
    Arrays.fill(listeners, (OutputPin) high -> {});
    Arrays.setAll(sources, gpio -> () -> levels[gpio]);
  }

  /** Wires a part's input to a line. A resistor holds it inactive while nothing drives it. */
  public void watch(Pin pin, Watcher watcher) {
    restingLevels[pin.number()] = pin.level(false);
    levels[pin.number()] = pin.level(false);
    listeners[pin.number()] = high -> watcher.changed(pin.level(high));
  }

  /** Clips a probe on a line, beside whatever is wired to it. */
  public void tap(Pin pin, Watcher probe) {
    OutputPin wired = listeners[pin.number()];
    listeners[pin.number()] =
        high -> {
          probe.changed(pin.level(high));
          wired.write(high);
        };
  }

  /** Returns whether a watched line is active. */
  public boolean active(Pin pin) {
    return pin.level(levels[pin.number()]);
  }

  /** Returns a line's level, whichever side drives it. */
  public boolean high(int gpio) {
    return sources[gpio].getAsBoolean();
  }

  /** Wires a part's output to a line. */
  public void drive(Pin pin, BooleanSupplier active) {
    sources[pin.number()] = () -> pin.level(active.getAsBoolean());
  }

  public void attach(SpiAddress address, SpiPeer peer) {
    peers.put(address, peer);
  }

  /** Has the firmware stall from now on. */
  public void stallWith(Holdup newStalls) {
    stalls = newStalls;
  }

  @Override
  public Clock clock() {
    return clock;
  }

  @Override
  public OutputPin output(int gpio, boolean high) {
    set(gpio, high);
    return level -> {
      maybeStall();
      set(gpio, level);
      maybeStall();
    };
  }

  @Override
  public InputPin input(int gpio, boolean pullUp) {
    return () -> {
      maybeStall();
      boolean high = high(gpio);
      probe.level(gpio, high);
      return high;
    };
  }

  @Override
  public SpiDevice spi(SpiAddress address, int hertz, int maxBytes) {
    return new Bus(
        address, hertz, maxBytes, peers.getOrDefault(address, (data, length, rate) -> {}));
  }

  @Override
  public void settle(long nanos) {
    clock.advanceBy(nanos);
  }

  /** Lets go of every line, as the kernel does with {@code strict_gpiod} when a process ends. */
  @Override
  public void close() {
    for (int gpio = 0; gpio < LINES; gpio++) {
      set(gpio, restingLevels[gpio]);
    }
  }

  private void set(int gpio, boolean high) {
    if (levels[gpio] != high) {
      levels[gpio] = high;
      probe.level(gpio, high);
      listeners[gpio].write(high);
    }
  }

  private void maybeStall() {
    if (stalls != null) {
      long before = clock.nanos();
      stalls.maybeStrike(clock);
      if (clock.nanos() > before) {
        probe.stall(before, clock.nanos());
      }
    }
  }

  private final class Bus implements SpiDevice {
    private final SpiAddress address;
    private final int hertz;
    private final SpiPeer peer;
    private final byte[] wire;

    Bus(SpiAddress address, int hertz, int maxBytes, SpiPeer peer) {
      this.wire = new byte[maxBytes];
      this.address = address;
      this.hertz = hertz;
      this.peer = peer;
    }

    @Override
    public void write(byte[] data, int length) {
      start(data, length);
      clock.advanceTo(busFreeAt[address.bus()]);
    }

    @Override
    public void exchange(byte[] data, int length) {
      write(data, length);
      System.arraycopy(wire, 0, data, 0, length);
    }

    @Override
    public void start(byte[] data, int length) {
      maybeStall();
      if (length > wire.length) {
        throw new IllegalArgumentException("spidev takes no message of " + length + " bytes");
      }
      if (busy()) {
        violations.add(Breach.SPI_BUS_BUSY, "%s got a message while its bus was in use", address);
        clock.advanceTo(busFreeAt[address.bus()]);
      }
      System.arraycopy(data, 0, wire, 0, length);
      busFreeAt[address.bus()] = clock.nanos() + 8L * length * Time.SECOND / hertz;
      peer.receive(wire, length, hertz);
      probe.message(address, data, wire, length, hertz);
      maybeStall();
    }

    @Override
    public boolean busy() {
      return clock.nanos() < busFreeAt[address.bus()];
    }

    @Override
    public long endedAt() {
      return busFreeAt[address.bus()];
    }
  }
}
