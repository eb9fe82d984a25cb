package platen.hal.pi;

import com.pi4j.context.Context;
import com.pi4j.io.gpio.digital.DigitalOutput;
import com.pi4j.io.gpio.digital.DigitalOutputProvider;
import com.pi4j.io.spi.Spi;
import com.pi4j.io.spi.SpiProvider;
import com.pi4j.library.gpiod.internal.GpioDContext;
import com.pi4j.library.gpiod.internal.GpioLine;
import com.pi4j.library.gpiod.internal.LineRequestFlag;
import com.pi4j.plugin.gpiod.provider.gpio.digital.GpioDDigitalOutputProvider;
import com.pi4j.plugin.linuxfs.provider.spi.LinuxFsSpiProvider;
import platen.hal.io.InputPin;
import platen.hal.io.OutputPin;
import platen.hal.io.SpiAddress;

/** Pi4J's gpiod and linuxfs plugins, each with the way round what it allocates on every call. */
final class LinuxPlugins implements Plugins {
  @Override
  public DigitalOutputProvider outputProvider() {
    return GpioDDigitalOutputProvider.newInstance();
  }

  @Override
  public SpiProvider spiProvider() {
    return LinuxFsSpiProvider.newInstance();
  }

  @Override
  public OutputPin writerOf(DigitalOutput claimed) {
    GpioLine line = GpioDContext.getInstance().getOrOpenLine(claimed.config().address());
    return high -> line.setValue(high ? 1 : 0);
  }

  /** The input provider would ask for an interrupt at every edge, and run a thread for each pin. */
  @Override
  public InputPin claimInput(Context context, int gpio, boolean pullUp) {
    GpioLine line = GpioDContext.getInstance().getOrOpenLine(gpio);
    LineRequestFlag bias = pullUp ? LineRequestFlag.BIAS_PULL_UP : LineRequestFlag.BIAS_DISABLE;
    line.requestInputFlags(Pi4jHardware.consumerOf(gpio), bias.getVal());
    return () -> line.getValue() != 0;
  }

  @Override
  public SpiPort portOf(Spi claimed, int maxBytes) {
    SpiAddress address =
        new SpiAddress(claimed.config().bus().getBus(), claimed.config().address());
    return new Spidev(Spidev.nodeOf(address), claimed.config().baud(), maxBytes);
  }
}
