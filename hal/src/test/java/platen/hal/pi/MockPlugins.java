package platen.hal.pi;

import com.pi4j.context.Context;
import com.pi4j.io.gpio.digital.DigitalOutput;
import com.pi4j.io.gpio.digital.DigitalOutputProvider;
import com.pi4j.io.spi.Spi;
import com.pi4j.io.spi.SpiProvider;
import com.pi4j.plugin.mock.provider.gpio.digital.MockDigitalOutputProvider;
import com.pi4j.plugin.mock.provider.spi.MockSpi;
import com.pi4j.plugin.mock.provider.spi.MockSpiProvider;
import java.io.IOException;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Semaphore;
import platen.hal.io.InputPin;
import platen.hal.io.OutputPin;

/** Pi4J's mock plugin in place of gpiod and linuxfs, with an ADC that reads mid-scale. */
final class MockPlugins implements Plugins {
  final Map<Integer, DigitalOutput> outputs = new ConcurrentHashMap<>();
  final Map<Integer, Boolean> pullUps = new ConcurrentHashMap<>();
  final Map<String, MockSpi> buses = new ConcurrentHashMap<>();
  final Semaphore mayFinish = new Semaphore(Integer.MAX_VALUE / 2);
  volatile String failingBus = "";
  volatile int bytesLost;
  volatile int adcCode = 512;

  @Override
  public DigitalOutputProvider outputProvider() {
    return MockDigitalOutputProvider.newInstance();
  }

  @Override
  public SpiProvider spiProvider() {
    return MockSpiProvider.newInstance();
  }

  @Override
  public OutputPin writerOf(DigitalOutput claimed) {
    outputs.put(claimed.config().address(), claimed);
    return claimed::setState;
  }

  @Override
  public InputPin claimInput(Context context, int gpio, boolean pullUp) {
    pullUps.put(gpio, pullUp);
    return () -> pullUp;
  }

  @Override
  public SpiPort portOf(Spi claimed, int maxBytes) {
    buses.put(claimed.id(), (MockSpi) claimed);
    byte[] buffer = new byte[maxBytes];
    return new SpiPort() {
      @Override
      public void put(byte[] data, int length) {
        System.arraycopy(data, 0, buffer, 0, length);
      }

      @Override
      public int transfer(int length, boolean listen) throws IOException {
        if (claimed.id().equals(failingBus)) {
          throw new IOException("Connection timed out");
        }
        if (listen) {
          buffer[1] = (byte) (adcCode >> 8);
          buffer[2] = (byte) adcCode;
        } else {
          mayFinish.acquireUninterruptibly();
          claimed.write(buffer, 0, length);
        }
        return length - bytesLost;
      }

      @Override
      public void get(byte[] data, int length) {
        System.arraycopy(buffer, 0, data, 0, length);
      }

      @Override
      public void close() {}
    };
  }
}
