package platen.hal.device;

import platen.hal.io.SpiDevice;

/** The eight-channel, ten-bit ADC. */
final class Mcp3008 {
  private static final int CODES = 1024;
  private static final int START = 0x01;
  private static final int SINGLE_ENDED = 0x80;

  private final SpiDevice spi;
  private final byte[] message = new byte[3];

  Mcp3008(SpiDevice spi) {
    this.spi = spi;
  }

  /** Returns a channel's voltage as a share of the reference, always above 0 and below 1. */
  double read(int channel) {
    message[0] = START;
    message[1] = (byte) (SINGLE_ENDED | channel << 4);
    message[2] = 0;
    spi.exchange(message, message.length);
    int code = (message[1] & 0x03) << 8 | (message[2] & 0xFF);
    return (code + 0.5) / CODES;
  }
}
