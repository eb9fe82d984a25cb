package platen.hal.port.usb;

import com.sun.jna.Library;
import com.sun.jna.Memory;
import com.sun.jna.Native;
import com.sun.jna.NativeLong;
import com.sun.jna.Platform;
import com.sun.jna.Pointer;
import java.io.IOException;

/** {@code /dev/g_printer0} through the C library, since Java has neither poll nor ioctl. */
final class GadgetNode implements Gadget {
  private static final int O_RDWR = 0x2;
  private static final int O_NOCTTY = 0x100;
  private static final int O_NONBLOCK = 0x800;
  private static final int O_CLOEXEC = 0x80000;
  private static final int ENOENT = 2;
  private static final int EINTR = 4;
  private static final int EAGAIN = 11;
  private static final int ENODEV = 19;
  private static final int POLLIN = 0x1;
  private static final int POLLOUT = 0x4;
  private static final int POLLFD_BYTES = 8;
  private static final int CLOSED = -1;

  // From linux/usb/g_printer.h. The second takes its byte by value, whatever its number says.
  private static final NativeLong GET_STATUS = new NativeLong(0x8001_6721L, true);
  private static final NativeLong SET_STATUS = new NativeLong(0xC001_6722L, true);

  /** The calls that are used. */
  interface LibC extends Library {
    int open(String path, int flags);

    int close(int fd);

    NativeLong read(int fd, byte[] target, NativeLong count);

    NativeLong write(int fd, byte[] source, NativeLong count);

    int ioctl(int fd, NativeLong request, NativeLong argument);

    int poll(Pointer fds, NativeLong count, int millis);

    int eventfd(int start, int flags);

    String strerror(int errno);
  }

  private final String path;
  private final LibC libc;
  private final Memory watched = new Memory(2L * POLLFD_BYTES);
  private final byte[] ring = {1, 0, 0, 0, 0, 0, 0, 0};
  private final byte[] rung = new byte[Long.BYTES];
  private volatile int bell;
  private int node = CLOSED;

  private GadgetNode(String path) {
    this.path = path;
    libc = Native.load("c", LibC.class);
    bell = libc.eventfd(0, O_NONBLOCK | O_CLOEXEC);
  }

  static Gadget at(String path) throws IOException {
    if (!Platform.isLinux()) {
      throw new IOException("the printer gadget exists only on Linux");
    }
    try {
      return new GadgetNode(path);
    } catch (LinkageError e) {
      throw new IOException("JNA's native library does not load here: " + e.getMessage(), e);
    }
  }

  @Override
  public boolean plugIn() throws IOException {
    node = libc.open(path, O_RDWR | O_NOCTTY | O_NONBLOCK | O_CLOEXEC);
    if (node != CLOSED && libc.ioctl(node, GET_STATUS, new NativeLong(0)) >= 0) {
      return true;
    }
    int errno = Native.getLastError();
    boolean opened = node != CLOSED;
    unplug();
    if (errno == ENODEV) {
      return false;
    } else if (errno == ENOENT) {
      throw new IOException("no such device; `platen-usb-gadget up` creates it");
    }
    throw new IOException(opened ? "it is not a printer gadget" : libc.strerror(errno));
  }

  @Override
  public void unplug() {
    if (node != CLOSED) {
      libc.close(node);
      node = CLOSED;
    }
  }

  @Override
  public int read(byte[] target, int most) throws IOException {
    return checked(libc.read(node, target, new NativeLong(most)).intValue());
  }

  @Override
  public int write(byte[] source, int count) throws IOException {
    return checked(libc.write(node, source, new NativeLong(count)).intValue());
  }

  @Override
  public void setStatus(int status) throws IOException {
    checked(libc.ioctl(node, SET_STATUS, new NativeLong(status)));
  }

  @Override
  public void await(boolean toRead, boolean toWrite, int millis) {
    // An unplugged node reports an error at once, so it is left out while nothing is wanted of it.
    watch(0, toRead || toWrite ? node : CLOSED, (toRead ? POLLIN : 0) | (toWrite ? POLLOUT : 0));
    watch(1, bell, POLLIN);
    libc.poll(watched, new NativeLong(2), millis);
    libc.read(bell, rung, new NativeLong(rung.length));
  }

  @Override
  public void wake() {
    libc.write(bell, ring, new NativeLong(ring.length));
  }

  @Override
  public void close() {
    unplug();
    int old = bell;
    bell = CLOSED;
    libc.close(old);
  }

  private void watch(int index, int fd, int events) {
    long place = (long) index * POLLFD_BYTES;
    watched.setInt(place, fd);
    watched.setShort(place + Integer.BYTES, (short) events);
  }

  private int checked(int result) throws IOException {
    int errno = Native.getLastError();
    if (result < 0 && errno != EAGAIN && errno != EINTR) {
      throw new IOException(libc.strerror(errno));
    }
    return Math.max(0, result);
  }
}
