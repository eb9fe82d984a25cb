package platen.controller.cli.live;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import platen.controller.firmware.Firmware;
import platen.controller.status.PrinterStatus;
import platen.hal.port.HostPort;

/**
 * A printer that serves its ports until it is stopped, on a Pi or on the simulator. The thread that
 * calls {@link #serve} is the main loop; others reach it through the firmware's mailbox.
 */
public final class LivePrinter implements AutoCloseable {
  private static final String STOPPED = "The printer was stopped before the job was finished.";

  private final Machine machine;
  private final Firmware firmware;
  private final Consumer<String> news;
  private final List<HostPort> ports = new ArrayList<>();
  private volatile boolean stopping;
  private String faults = "";
  private int statusSeen;

  /** {@code news} hears on the main loop when a fault stops the printer, and when it goes on. */
  public LivePrinter(Machine machine, Consumer<String> news) {
    this.machine = machine;
    this.news = news;
    firmware = machine.firmware();
  }

  /** Opens a port, before {@link #serve}. Returns what listens where. */
  public String open(HostPort port) throws IOException {
    ports.add(port);
    return firmware.hosts().open(port);
  }

  /**
   * Is the printer until {@link #stop} or an interrupt.
   *
   * @param ready runs once the printer is switched on
   * @return why the firmware shut itself down, or null if it was stopped
   */
  public @Nullable String serve(Runnable ready) throws IOException {
    machine.switchOn();
    ready.run();
    while (!stopping && !Thread.interrupted() && shutdownCause() == null) {
      machine.step();
      reportFaults();
    }
    return shutdownCause();
  }

  /** Makes {@link #serve} return. Any thread. */
  public void stop() {
    stopping = true;
    firmware.mailbox().wake();
  }

  /** Makes the outputs safe first, then lets go of the hosts and saves what has been printed. */
  @Override
  public void close() {
    String why = Objects.requireNonNullElse(shutdownCause(), STOPPED);
    firmware.shutDown(why);
    ports.forEach(HostPort::close);
    machine.switchOff(why);
  }

  private @Nullable String shutdownCause() {
    return firmware.devices().player().shutdownCause();
  }

  private void reportFaults() {
    PrinterStatus status = firmware.context().status();
    if (status.changes() != statusSeen) {
      statusSeen = status.changes();
      String now = status.sentences();
      if (!now.equals(faults)) {
        news.accept(now.isEmpty() ? "On line again." : "Off line. " + now);
      }
      faults = now;
    }
  }
}
