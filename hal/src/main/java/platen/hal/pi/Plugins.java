package platen.hal.pi;

import com.pi4j.context.Context;
import com.pi4j.io.gpio.digital.DigitalOutput;
import com.pi4j.io.gpio.digital.DigitalOutputProvider;
import com.pi4j.io.spi.Spi;
import com.pi4j.io.spi.SpiProvider;
import platen.hal.io.InputPin;
import platen.hal.io.OutputPin;

/** Which Pi4J providers claim the hardware, and how what they have claimed is then used. */
interface Plugins {
  DigitalOutputProvider outputProvider();

  SpiProvider spiProvider();

  OutputPin writerOf(DigitalOutput claimed);

  InputPin claimInput(Context context, int gpio, boolean pullUp);

  SpiPort portOf(Spi claimed, int maxBytes);
}
