package platen.controller.hil;

import java.util.Optional;
import platen.hal.board.PowerSpec;
import platen.hal.config.Pin;
import platen.hal.io.InputPin;
import platen.hal.io.OutputPin;
import platen.hal.unit.Time;

/**
 * Shows that the supply comes with the keep-alive's edges and goes without them. A frozen program
 * may leave the line at either level, so both are tried.
 */
final class KeepAliveCheck {
  private static final long FOR_A_PROBE = 200 * Time.MILLISECOND;
  private static final long FOR_THE_EYE = Time.SECOND;
  private static final String STUCK =
      "Stuck power: the supply stays on without keep-alive edges. Nothing would protect the head"
          + " from a hang. Check the timer and the power switch.";
  private static final String DEAD = "The supply never came on. Check the timer and the switch.";

  private final Workplace at;
  private final PowerSpec power;

  KeepAliveCheck(Workplace at) {
    this.at = at;
    power = at.board.power();
  }

  String run() {
    Optional<InputPin> probe = at.probe(Jumper.POWER);
    return probe.isPresent() ? measure(probe.get()) : watch();
  }

  private String measure(InputPin supply) {
    Verdict.require(!supply.read(), STUCK);
    long longest = 0;
    for (boolean leftActive : new boolean[] {true, false}) {
      long lastEdge = toggle(FOR_A_PROBE, leftActive);
      Verdict.require(supply.read(), DEAD);
      while (supply.read()) {
        Verdict.require(at.now() - lastEdge < 2 * power.timeout(), STUCK);
        at.pause(Time.MILLISECOND);
      }
      long held = at.now() - lastEdge;
      // The player takes the supply for granted for so long.
      Verdict.require(
          held >= power.timeout() * 3 / 4,
          "The supply held for only %d ms. Correct power.keep_alive_timeout_ms, or the timer."
              .formatted(held / Time.MILLISECOND));
      longest = Math.max(longest, held);
    }
    return "The supply drops " + longest / Time.MILLISECOND + " ms after the last edge.";
  }

  private String watch() {
    Operator operator = at.operator("watch the supply, or a power jumper");
    for (boolean leftActive : new boolean[] {true, false}) {
      Operator.Power seen =
          operator.watchPower(
              () -> {
                toggle(FOR_THE_EYE, leftActive);
                at.pause(FOR_THE_EYE);
              });
      Verdict.require(seen != Operator.Power.STAYED_ON, STUCK);
      Verdict.require(seen != Operator.Power.NEVER_CAME, DEAD);
    }
    return "The supply drops with the line left high, and left low.";
  }

  /** Returns the time of the last edge. */
  private long toggle(long nanos, boolean leftActive) {
    Pin pin = power.keepAlivePin();
    OutputPin line = at.hardware.output(pin.number(), pin.level(false));
    boolean active = false;
    for (long end = at.now() + nanos; at.now() < end || active != leftActive; ) {
      at.pause(power.timeout() / 5);
      active = !active;
      line.write(pin.level(active));
    }
    return at.now();
  }
}
