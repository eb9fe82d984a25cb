package platen.hal.pi;

import com.pi4j.Pi4J;
import com.pi4j.context.Context;
import com.pi4j.io.gpio.digital.DigitalOutput;
import com.pi4j.io.gpio.digital.DigitalOutputProvider;
import com.pi4j.io.gpio.digital.DigitalState;
import com.pi4j.io.spi.Spi;
import com.pi4j.io.spi.SpiMode;
import com.pi4j.io.spi.SpiProvider;
import com.pi4j.provider.Provider;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import platen.hal.io.Clock;
import platen.hal.io.Hardware;
import platen.hal.io.InputPin;
import platen.hal.io.OutputPin;
import platen.hal.io.SpiAddress;
import platen.hal.io.SpiDevice;

/** Real pins and buses, claimed through Pi4J. Nothing is auto-detected, so no mock can slip in. */
final class Pi4jHardware implements Hardware {
  private final Plugins plugins;
  private final PiModel model;
  private final Consumer<String> broken;
  private final Clock clock = new WallClock();
  private final DigitalOutputProvider outputProvider;
  private final Context lines;
  private final Map<Integer, OutputPin> outputs = new HashMap<>();
  private final Map<Integer, InputPin> inputs = new HashMap<>();
  private final List<Context> buses = new ArrayList<>();
  private final List<ThreadedSpi> devices = new ArrayList<>();
  private volatile boolean closed;

  /** {@code broken} hears why a started SPI message did not get out. */
  Pi4jHardware(Plugins plugins, PiModel model, Consumer<String> broken) {
    this.plugins = plugins;
    this.model = model;
    this.broken = broken;
    outputProvider = plugins.outputProvider();
    lines = claim("the GPIO chip", () -> contextOf(outputProvider));
  }

  /** Returns the name under which {@code gpioinfo} lists a line's user. */
  static String consumerOf(int gpio) {
    return "platen-gpio" + gpio;
  }

  @Override
  public Clock clock() {
    return clock;
  }

  @Override
  public OutputPin output(int gpio, boolean high) {
    OutputPin line =
        outputs.computeIfAbsent(gpio, free -> claim("gpio" + gpio, () -> newOutput(gpio, high)));
    line.write(high);
    return level -> {
      requireOpen();
      line.write(level);
    };
  }

  @Override
  public InputPin input(int gpio, boolean pullUp) {
    InputPin line =
        inputs.computeIfAbsent(
            gpio, free -> claim("gpio" + gpio, () -> plugins.claimInput(lines, gpio, pullUp)));
    return () -> {
      requireOpen();
      return line.read();
    };
  }

  @Override
  public SpiDevice spi(SpiAddress address, int hertz, int maxBytes) {
    SpiPort port = claim(address.toString(), () -> newPort(address, hertz, maxBytes));
    ThreadedSpi device = new ThreadedSpi(address, port, clock, broken);
    devices.add(device);
    return device;
  }

  @Override
  public int spiHertz(int wanted) {
    return model.spiHertz(wanted);
  }

  @Override
  public void settle(long nanos) {
    for (long end = clock.nanos() + nanos; clock.nanos() < end; ) {
      Thread.onSpinWait();
    }
  }

  @Override
  public void close() {
    if (!closed) {
      closed = true;
      lines.shutdown();
      devices.forEach(ThreadedSpi::close);
      buses.forEach(Context::shutdown);
    }
  }

  private OutputPin newOutput(int gpio, boolean high) {
    DigitalState safe = DigitalState.getState(high);
    return plugins.writerOf(
        outputProvider.create(
            DigitalOutput.newConfigBuilder(lines)
                .id(consumerOf(gpio))
                .address(gpio)
                .initial(safe)
                .shutdown(safe)
                .build()));
  }

  /** Pi4J takes chip select 0 of every bus, and GPIO 0, for one address. So each has a context. */
  private SpiPort newPort(SpiAddress address, int hertz, int maxBytes) {
    SpiProvider provider = plugins.spiProvider();
    Context context = contextOf(provider);
    buses.add(context);
    Spi claimed =
        provider.create(
            Spi.newConfigBuilder(context)
                .id(address.toString())
                .bus(address.bus())
                .address(address.chipSelect())
                .mode(SpiMode.MODE_0)
                .baud(hertz)
                .build());
    return plugins.portOf(claimed, maxBytes);
  }

  /** A released line is freed native memory. */
  private void requireOpen() {
    if (closed) {
      throw new IllegalStateException("the pins have been released");
    }
  }

  private static Context contextOf(Provider<?, ?, ?> provider) {
    return Pi4J.newContextBuilder().noAutoDetect().add(provider).build();
  }

  private static <T> T claim(String what, Supplier<T> claimer) {
    try {
      return claimer.get();
    } catch (NotReadyException explained) {
      throw explained;
    } catch (RuntimeException | LinkageError e) {
      Throwable root = e;
      while (root.getCause() != null) {
        root = root.getCause();
      }
      throw new NotReadyException(
          what
              + " cannot be claimed: "
              + root.getMessage()
              + ". Stop whatever else uses it (`gpioinfo` tells), and be in the groups gpio and spi.",
          e);
    }
  }
}
