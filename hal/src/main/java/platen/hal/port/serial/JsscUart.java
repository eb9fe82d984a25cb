package platen.hal.port.serial;

import java.io.IOException;
import jssc.SerialNativeInterface;
import jssc.SerialPort;
import platen.hal.board.SerialSpec;

/**
 * A serial device through jssc's native layer. Its {@code SerialPort} class would add nothing but
 * reads that spin, and takes the marking of parity errors only from a system property.
 */
final class JsscUart implements Uart {
  private static final byte[] NOTHING = {};
  private static final int ONE_STOP_BIT = 0;
  private static final int TWO_STOP_BITS = 2;
  private static final int MARK_ERRORS = 2;
  private static final int DSR = 1;
  private static final int RING = 2;

  private final SerialNativeInterface jssc;
  private final long handle;

  // A pty has none, and what jssc then reports of them is garbage.
  private volatile boolean modemLines;

  private JsscUart(SerialNativeInterface jssc, long handle) {
    this.jssc = jssc;
    this.handle = handle;
  }

  static Uart open(String device) throws IOException {
    SerialNativeInterface jssc;
    try {
      jssc = new SerialNativeInterface();
    } catch (LinkageError e) {
      throw new IOException("jssc's native library does not load here: " + e.getMessage(), e);
    }
    long handle = jssc.openPort(device, true);
    if (handle == SerialNativeInterface.ERR_PORT_BUSY) {
      throw new IOException("another program has it open");
    } else if (handle == SerialNativeInterface.ERR_PERMISSION_DENIED) {
      throw new IOException("permission denied; on Debian, join the group dialout");
    } else if (handle == SerialNativeInterface.ERR_INCORRECT_SERIAL_PORT) {
      throw new IOException("it is not a serial port");
    } else if (handle < 0) {
      throw new IOException("no such device");
    }
    return new JsscUart(jssc, handle);
  }

  @Override
  public void configure(SerialSpec spec) {
    int parity =
        switch (spec.parity()) {
          case NONE -> SerialPort.PARITY_NONE;
          case ODD -> SerialPort.PARITY_ODD;
          case EVEN -> SerialPort.PARITY_EVEN;
        };
    int stopBits = spec.stopBits() == 1 ? ONE_STOP_BIT : TWO_STOP_BITS;
    int flags = spec.parity() == SerialSpec.Parity.NONE ? 0 : MARK_ERRORS;
    // On a pty this sets raw mode and then fails at the modem lines.
    modemLines =
        jssc.setParams(handle, spec.baud(), spec.dataBits(), stopBits, parity, false, false, flags);
  }

  @Override
  public byte[] read(int most) throws IOException {
    int waiting = jssc.getBuffersBytesCount(handle)[0];
    if (waiting < 0) {
      throw new IOException("the device has gone");
    }
    int count = Math.min(waiting, most);
    return count == 0 ? NOTHING : jssc.readBytes(handle, count);
  }

  @Override
  public void write(byte[] bytes) throws IOException {
    jssc.writeBytes(handle, bytes);
  }

  @Override
  public void setLines(boolean rts, boolean dtr) {
    if (modemLines) {
      jssc.setRTS(handle, rts);
      jssc.setDTR(handle, dtr);
    }
  }

  @Override
  public boolean dsr() {
    return modemLines && jssc.getLinesStatus(handle)[DSR] != 0;
  }

  @Override
  public boolean ring() {
    return modemLines && jssc.getLinesStatus(handle)[RING] != 0;
  }

  @Override
  public void close() {
    jssc.closePort(handle);
  }
}
