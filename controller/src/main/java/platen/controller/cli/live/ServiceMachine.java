package platen.controller.cli.live;

import java.io.IOException;
import java.util.function.Consumer;
import platen.controller.firmware.Firmware;
import platen.hal.io.Clock;
import platen.hal.pi.Systemd;
import platen.hal.unit.Time;

/**
 * A machine that tells systemd when it is ready, and keeps its watchdog fed for as long as both the
 * main loop and the player run.
 */
public final class ServiceMachine implements Machine {
  private static final long FEED_EVERY = Time.SECOND;

  private final Machine machine;
  private final Consumer<String> systemd;
  private final Clock wall;
  private long fedAt;
  private long roundsSeen = -1;

  ServiceMachine(Machine machine, Consumer<String> systemd, Clock wall) {
    this.machine = machine;
    this.systemd = systemd;
    this.wall = wall;
    fedAt = wall.nanos();
  }

  /** Returns the machine itself if systemd is not listening. */
  public static Machine of(Machine machine) {
    return Systemd.listener()
        .<Machine>map(systemd -> new ServiceMachine(machine, systemd, System::nanoTime))
        .orElse(machine);
  }

  @Override
  public Firmware firmware() {
    return machine.firmware();
  }

  @Override
  public void switchOn() throws IOException {
    machine.switchOn();
    systemd.accept("READY=1");
  }

  @Override
  public void step() {
    machine.step();
    long rounds = firmware().devices().player().rounds();
    if (wall.nanos() - fedAt >= FEED_EVERY && rounds != roundsSeen) {
      fedAt = wall.nanos();
      roundsSeen = rounds;
      systemd.accept("WATCHDOG=1");
    }
  }

  @Override
  public void switchOff(String why) {
    systemd.accept("STOPPING=1");
    machine.switchOff(why);
  }
}
