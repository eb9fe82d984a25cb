package platen.hal.pi;

import com.sun.jna.LastErrorException;
import com.sun.jna.Memory;
import com.sun.jna.Native;
import com.sun.jna.Pointer;
import java.io.IOException;
import platen.hal.io.SpiAddress;

/** A spidev node, used with one native buffer. Pi4J's own transfers allocate, and hide errors. */
final class Spidev implements SpiPort {
  private static final int O_RDWR = 2;

  // From linux/spi/spidev.h. The layout of spi_ioc_transfer is the same on 32 and 64 bits.
  private static final int SPI_IOC_WR_MODE = 0x40016B01;
  private static final int SPI_IOC_MESSAGE_1 = 0x40206B00;
  private static final int TRANSFER_BYTES = 32;
  private static final int TX_BUF = 0;
  private static final int RX_BUF = 8;
  private static final int LEN = 16;
  private static final int SPEED_HZ = 20;

  private final Memory request = new Memory(TRANSFER_BYTES);
  private final Memory buffer;
  private final long bufferAddress;
  private final int descriptor;

  Spidev(String node, int hertz, int maxBytes) {
    request.clear();
    buffer = new Memory(maxBytes);
    buffer.clear();
    bufferAddress = Pointer.nativeValue(buffer) & (Native.POINTER_SIZE == 4 ? 0xFFFF_FFFFL : -1);
    descriptor = openInModeZero(node);
    request.setLong(TX_BUF, bufferAddress);
    request.setInt(SPEED_HZ, hertz);
  }

  static String nodeOf(SpiAddress address) {
    return "/dev/spidev" + address.bus() + "." + address.chipSelect();
  }

  @Override
  public void put(byte[] data, int length) {
    buffer.write(0, data, 0, length);
  }

  @Override
  public int transfer(int length, boolean listen) throws IOException {
    request.setLong(RX_BUF, listen ? bufferAddress : 0);
    request.setInt(LEN, length);
    try {
      return Libc.ioctl(descriptor, SPI_IOC_MESSAGE_1, request);
    } catch (LastErrorException e) {
      throw new IOException(Libc.explain(e), e);
    }
  }

  @Override
  public void get(byte[] data, int length) {
    buffer.read(0, data, 0, length);
  }

  @Override
  public void close() {
    Libc.close(descriptor);
  }

  /** Pi4J can only add mode bits, so whatever another program left behind is cleared here. */
  private int openInModeZero(String node) {
    int opened = -1;
    try {
      opened = Libc.open(node, O_RDWR);
      Libc.ioctl(opened, SPI_IOC_WR_MODE, request);
      return opened;
    } catch (LastErrorException e) {
      Libc.close(opened);
      throw new NotReadyException(node + " cannot be set up: " + Libc.explain(e) + ".", e);
    }
  }
}
