package platen.controller.hil;

import java.util.ArrayList;
import java.util.List;
import platen.hal.board.Signal;
import platen.hal.config.Pin;
import platen.hal.device.Outputs;
import platen.hal.io.InputPin;
import platen.hal.io.OutputPin;
import platen.hal.unit.Time;

/** The checks of plain outputs. */
final class OutputChecks {
  private static final long LAMP_ON = 700 * Time.MILLISECOND;
  private static final long LOAD_ON = 100 * Time.MILLISECOND;

  private final Workplace at;

  OutputChecks(Workplace at) {
    this.at = at;
  }

  /** The supply is off, so no level of any output can heat or move anything. */
  String loopBack() {
    List<String> followed = new ArrayList<>();
    for (Jumper jumper : at.jumpers) {
      jumper.output(at.board).ifPresent(pin -> followed.add(follow(jumper, pin)));
    }
    if (followed.isEmpty()) {
      throw Verdict.skipped("No --jumper starts at an output.");
    }
    return String.join(", ", followed) + ".";
  }

  String signal(Signal signal) {
    boolean worked = at.operator("watch it").watchOutput(signal, () -> drive(signal));
    Verdict.require(worked, "It did not work. Check the driver, and outputs." + signal.key() + ".");
    return "It works.";
  }

  private String follow(Jumper jumper, Pin pin) {
    InputPin end = at.endOf(jumper);
    OutputPin start = at.hardware.output(pin.number(), pin.level(false));
    boolean follows = true;
    for (boolean active : new boolean[] {true, false}) {
      start.write(pin.level(active));
      at.settle();
      follows &= end.read() == pin.level(active);
    }
    String input = "gpio" + jumper.toGpio();
    Verdict.require(
        follows, input + " does not follow " + pin.name() + ". Look for a break or a short.");
    return input + " follows " + pin.name();
  }

  private void drive(Signal signal) {
    Outputs outputs = at.devices.outputs();
    if (signal == Signal.ERROR_LED || signal == Signal.PAPER_LED) {
      outputs.light(signal, true);
      at.pause(LAMP_ON);
      outputs.light(signal, false);
    } else {
      outputs.pulse(signal, LOAD_ON);
    }
    at.pause(2 * LOAD_ON);
  }
}
