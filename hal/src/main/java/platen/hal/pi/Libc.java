package platen.hal.pi;

import com.sun.jna.LastErrorException;
import com.sun.jna.Native;
import com.sun.jna.Platform;
import com.sun.jna.Pointer;

/** The system calls that Java lacks. They are mapped directly, so a call allocates nothing. */
final class Libc {
  static {
    Native.register(Platform.C_LIBRARY_NAME);
  }

  private Libc() {}

  static native int open(String path, int flags) throws LastErrorException;

  static native int close(int descriptor);

  static native int ioctl(int descriptor, int request, Pointer argument) throws LastErrorException;

  static native int mlockall(int flags) throws LastErrorException;

  static native String strerror(int number);

  /** Returns the system's words for a failure. */
  static String explain(LastErrorException failure) {
    return strerror(failure.getErrorCode());
  }
}
