package platen.controller.hil;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import platen.hal.board.Board;
import platen.hal.board.Sense;
import platen.hal.device.Devices;
import platen.hal.device.Sensors;
import platen.hal.io.Hardware;
import platen.hal.io.InputPin;
import platen.hal.unit.Time;

/** What every check works with. */
final class Workplace {
  private static final long SLICE = 2 * Time.MILLISECOND;
  private static final long READINGS_SETTLE = 20 * Time.MILLISECOND;
  private static final long LONGEST_MOVE = 30 * Time.SECOND;

  final Rig rig;
  final Devices devices;
  final Board board;
  final Hardware hardware;
  final Sensors sensors;
  final List<Jumper> jumpers;
  private final @Nullable Operator operator;
  private final Set<Operator.Chore> done = EnumSet.noneOf(Operator.Chore.class);

  Workplace(Rig rig, @Nullable Operator operator, List<Jumper> jumpers) {
    this.rig = rig;
    this.operator = operator;
    this.jumpers = jumpers;
    devices = rig.firmware().devices();
    board = devices.board();
    hardware = devices.hardware();
    sensors = devices.sensors();
  }

  /** Returns the operator, or skips the check for want of someone to do {@code what}. */
  Operator operator(String what) {
    if (operator == null) {
      throw Verdict.skipped("It takes a person to " + what + ".");
    }
    return operator;
  }

  /** Has a chore done, once. An unattended rig is built ready. */
  void prepare(Operator.Chore chore) {
    if (operator != null && !done.contains(chore)) {
      operator.carryOut(chore);
      done.add(chore);
    }
    settle();
  }

  Optional<InputPin> probe(String signal) {
    return jumpers.stream().filter(j -> j.from().equals(signal)).findFirst().map(this::endOf);
  }

  InputPin endOf(Jumper jumper) {
    return hardware.input(jumper.toGpio(), false);
  }

  long now() {
    return hardware.clock().nanos();
  }

  void settle() {
    pause(READINGS_SETTLE);
  }

  /** Waits, and stands in for the main loop so that what is planned gets power. */
  void pause(long nanos) {
    for (long end = now() + nanos; now() < end; ) {
      devices.power().heartbeat(now());
      rig.idle(Math.min(SLICE, nanos));
    }
  }

  /** Waits until all that is planned has been played. */
  void finishMoves() {
    long deadline = now() + LONGEST_MOVE;
    while (!devices.timeline().isEmpty()) {
      requirePlayer();
      if (now() > deadline || sensors.active(Sense.COVER_OPEN)) {
        devices.timeline().abandon();
        throw Verdict.failed("The move was held up. Close the cover, and check the thermistor.");
      }
      pause(SLICE);
    }
  }

  void requirePlayer() {
    String cause = devices.player().shutdownCause();
    if (cause != null) {
      throw Verdict.failed(cause);
    }
  }
}
