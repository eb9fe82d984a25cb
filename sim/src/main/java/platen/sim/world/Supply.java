package platen.sim.world;

import platen.hal.board.PowerSpec;
import platen.hal.io.Clock;
import platen.hal.unit.Time;

/**
 * The supply of head and motors, and the keep-alive circuit: a switch that each edge of one line
 * holds closed for a little longer.
 */
public final class Supply {
  // Assumed: how fast the bulk capacitor lets the voltage change, in volts a second.
  private static final double SLEW = 10;

  private final PowerSpec spec;
  private final Clock clock;
  private final Workbench bench;
  private double fromVolts;
  private double toVolts;
  private long changeBegan;
  private long upFrom = Time.LONG_AGO;
  private long upUntil = Time.LONG_AGO;
  private long upBefore;

  Supply(PowerSpec spec, Clock clock, Header header, Workbench bench) {
    this.bench = bench;
    this.spec = spec;
    this.clock = clock;
    fromVolts = spec.volts();
    toVolts = spec.volts();
    header.watch(spec.keepAlivePin(), active -> edge());
  }

  /** Returns the voltage ahead of the switch. */
  public double volts() {
    double reach = SLEW * Time.toSeconds(clock.nanos() - changeBegan);
    return fromVolts + Math.max(-reach, Math.min(reach, toVolts - fromVolts));
  }

  /** Returns whether head and motors have power now. */
  public boolean up() {
    return (clock.nanos() >= upFrom && clock.nanos() < upUntil) || bench.has(Miswiring.STUCK_POWER);
  }

  /** Returns when the switch opens, or opened, unless another edge comes. */
  public long upUntil() {
    return upUntil;
  }

  /** Returns for how long in all there has been power. */
  public long upTime() {
    return upBefore + Math.max(0, Math.min(clock.nanos(), upUntil) - upFrom);
  }

  void driftTo(double volts) {
    fromVolts = volts();
    toVolts = volts;
    changeBegan = clock.nanos();
  }

  private void edge() {
    if (clock.nanos() >= upUntil) {
      upBefore = upTime();
      upFrom = clock.nanos() + spec.riseTime();
    }
    upUntil = clock.nanos() + spec.timeout();
  }
}
