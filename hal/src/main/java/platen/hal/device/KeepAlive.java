package platen.hal.device;

import platen.hal.board.PowerSpec;
import platen.hal.io.Hardware;
import platen.hal.timeline.Device;
import platen.hal.unit.Time;

/**
 * Holds the head and motor supply on by toggling a line. It toggles only while there is work and
 * the main loop is alive, so a hang in either thread takes the power away.
 */
public final class KeepAlive implements Device {
  // Makers want the supply off when idle, against corrosion of the head.
  private static final long IDLE_OFF = Time.SECOND;
  private static final long MAIN_LOOP_PATIENCE = 2 * Time.SECOND;

  private final PowerSpec spec;
  private final Line line;
  private volatile long lastHeartbeat;
  private long lastWanted = Time.LONG_AGO;
  private long lastEdge = Time.LONG_AGO;
  private long upAt;

  KeepAlive(Hardware hardware, PowerSpec spec) {
    this.spec = spec;
    this.line = new Line(hardware, spec.keepAlivePin());
    this.lastHeartbeat = hardware.clock().nanos();
  }

  /** Tells that the main loop still runs. */
  public void heartbeat(long now) {
    lastHeartbeat = now;
  }

  long sinceHeartbeat(long now) {
    return now - lastHeartbeat;
  }

  /** Asks for power, and returns when it is or will be up. Player's thread only. */
  long upAt(long now) {
    if (sinceHeartbeat(now) > MAIN_LOOP_PATIENCE) {
      return Time.NEVER;
    }
    lastWanted = now;
    tick(now);
    return upAt;
  }

  @Override
  public void tick(long now) {
    long sinceEdge = now - lastEdge;
    if (now - lastWanted > IDLE_OFF || sinceEdge < spec.timeout() / 5) {
      return;
    }
    line.set(!line.active());
    // Near the timeout nobody knows whether the switch held, so assume that it did not.
    if (sinceEdge > spec.timeout() * 3 / 4) {
      upAt = now + spec.riseTime() + Time.MILLISECOND;
    }
    lastEdge = now;
  }

  @Override
  public void makeSafe() {
    // No further edge is the safe state; one more would only hold the power longer.
    lastWanted = Time.LONG_AGO;
  }
}
