package platen.hal.pi;

import com.sun.jna.Function;
import com.sun.jna.NativeLibrary;
import java.util.Optional;
import java.util.function.Consumer;

/** Tells systemd how the service is doing. */
public final class Systemd {
  private Systemd() {}

  /** Returns where states such as {@code READY=1} go, if systemd is listening for them. */
  public static Optional<Consumer<String>> listener() {
    if (System.getenv("NOTIFY_SOCKET") == null) {
      return Optional.empty();
    }
    // Java has no datagram sockets of the Unix family.
    Function notify = NativeLibrary.getInstance("libsystemd.so.0").getFunction("sd_notify");
    return Optional.of(state -> notify.invokeInt(new Object[] {0, state}));
  }
}
