package platen.controller.supervisor;

import platen.controller.line.LineQueue;
import platen.controller.status.Condition;
import platen.controller.status.Fault;
import platen.controller.status.Policy;
import platen.controller.status.PrinterStatus;
import platen.controller.task.Task;
import platen.hal.board.Sense;
import platen.hal.board.Signal;
import platen.hal.device.Devices;
import platen.hal.unit.Length;
import platen.hal.unit.Time;

/** The FEED switch and the two lamps on the printer's case. */
public final class KeysAndLamps implements Task {
  private static final long PERIOD = 20 * Time.MILLISECOND;
  private static final long BOUNCE = 15 * Time.MILLISECOND;
  private static final long HOLD_TO_RECOVER = Time.SECOND;
  private static final long BLINK = 250 * Time.MILLISECOND;

  // A line each repeat is slower than any mechanism, so the paper stops when the switch is let go.
  private static final long LINE = Length.inches(1, 6);
  private static final long REPEAT = 150 * Time.MILLISECOND;

  // A remote press is too short to repeat, and the pause after it long enough for the next line.
  private static final long REMOTE_PRESS = 80 * Time.MILLISECOND;
  private static final long REMOTE_PERIOD = 200 * Time.MILLISECOND;
  private static final int MAX_REMOTE_PRESSES = 10;

  private final Devices devices;
  private final PrinterStatus status;
  private final Policy policy;
  private final LineQueue lines;
  private final Supervisor supervisor;
  private final Debounce feedSwitch = new Debounce(false, BOUNCE, BOUNCE);
  private boolean mayFeed;
  private long pressedAt;
  private long nextLine;
  private long nextLook;
  private int remotePresses;
  private long remotePressAt = Time.LONG_AGO;

  public KeysAndLamps(
      Devices devices,
      PrinterStatus status,
      Policy policy,
      LineQueue lines,
      Supervisor supervisor) {
    this.devices = devices;
    this.status = status;
    this.policy = policy;
    this.lines = lines;
    this.supervisor = supervisor;
  }

  /** Presses the switch briefly, from the operator panel. Up to ten presses wait their turn. */
  public void pressFeed() {
    remotePresses = Math.min(MAX_REMOTE_PRESSES, remotePresses + 1);
  }

  @Override
  public long run(long now) {
    if (now >= nextLook) {
      nextLook = now + PERIOD;
      watchSwitch(now);
      light(now);
    }
    return nextLook;
  }

  @Override
  public boolean idle() {
    return !status.is(Condition.FEEDING_BY_SWITCH);
  }

  private void watchSwitch(long now) {
    boolean down = pressedRemotely(now) || devices.sensors().active(Sense.FEED_SWITCH);
    boolean pressed = feedSwitch.update(down, now);
    if (pressed && !status.is(Condition.FEED_PRESSED)) {
      pressedAt = now;
      // A press that answers a macro or a fault must not go on to feed paper.
      mayFeed = !status.is(Condition.AWAITING_FEED_SWITCH) && !status.faulted();
    }
    status.set(Condition.FEED_PRESSED, pressed);
    boolean recovers = policy.feedSwitchRecoversCutter && status.has(Fault.CUTTER_JAM);
    if (pressed && recovers && now - pressedAt >= HOLD_TO_RECOVER) {
      pressedAt = now;
      supervisor.recover();
    }
    boolean feeding = pressed && mayFeed && policy.feedSwitchEnabled && !status.faulted();
    status.set(Condition.FEEDING_BY_SWITCH, feeding);
    if (feeding && now >= nextLine && lines.isEmpty()) {
      lines.feed(LINE);
      nextLine = now + REPEAT;
    }
  }

  private boolean pressedRemotely(long now) {
    if (remotePresses > 0 && now - remotePressAt >= REMOTE_PERIOD) {
      remotePresses--;
      remotePressAt = now;
    }
    return now - remotePressAt < REMOTE_PRESS;
  }

  /** A steady lamp asks for paper or a closed cover; a blinking one for a closer look. */
  private void light(long now) {
    boolean blink = now / BLINK % 2 == 0;
    boolean noPaper = status.has(Fault.PAPER_OUT) || status.has(Fault.PAPER_NEAR_END);
    boolean plainCause = noPaper || status.has(Fault.COVER_OPEN);
    boolean waits = status.faulted() || status.is(Condition.AWAITING_FEED_SWITCH);
    boolean low = status.is(Condition.NEAR_END_1) || status.is(Condition.NEAR_END_2);
    devices.outputs().light(Signal.ERROR_LED, plainCause || (waits && blink));
    devices.outputs().light(Signal.PAPER_LED, noPaper || (low && blink));
  }
}
