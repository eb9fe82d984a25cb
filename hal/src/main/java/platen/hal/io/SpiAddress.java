package platen.hal.io;

/** Which SPI device is meant: {@code /dev/spidev<bus>.<chipSelect>} on a Pi. */
public record SpiAddress(int bus, int chipSelect) {
  @Override
  public String toString() {
    return "spi" + bus + "." + chipSelect;
  }
}
