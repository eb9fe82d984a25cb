package platen.hal.board;

import java.util.List;
import platen.hal.config.Pin;
import platen.hal.config.Section;
import platen.hal.config.Wiring;

/** How a stepper motor is connected. */
public sealed interface Drive {
  /** Coil states going round one electrical turn, as the signs of coil A and coil B. */
  List<String> CIRCLE = List.of("+0", "++", "0+", "-+", "-0", "--", "0-", "+-");

  /**
   * Two H-bridges.
   *
   * @param pins the inputs A+, A-, B+ and B-
   * @param sequence the coil states of forward motion, as in {@link #CIRCLE}
   */
  record Phases(List<Pin> pins, List<String> sequence) implements Drive {}

  /** A driver chip that steps on each active edge; an active direction pin means forward. */
  record StepDirection(Pin step, Pin direction, Pin enable) implements Drive {}

  /** Reads the wiring from a motor's section. */
  static Drive read(Section motor) {
    if (motor.oneOf("drive", List.of("phases", "step-dir")).equals("step-dir")) {
      return new StepDirection(
          motor.output("step_pin"), motor.output("direction_pin"), motor.output("enable_pin"));
    }
    List<String> sequence = motor.texts("sequence");
    motor.require(
        goesRound(sequence),
        "sequence",
        "must go once round in 4 or 8 even steps, such as [\"+-\", \"++\", \"-+\", \"--\"].");
    return new Phases(
        motor.pins("coil_pins", Wiring.Direction.OUT, List.of("A+", "A-", "B+", "B-")), sequence);
  }

  private static boolean goesRound(List<String> sequence) {
    int size = sequence.size();
    if ((size != 4 && size != 8) || !CIRCLE.containsAll(sequence)) {
      return false;
    }
    int first = CIRCLE.indexOf(sequence.get(0));
    int stride = (CIRCLE.indexOf(sequence.get(1)) - first) & 7;
    boolean even = stride == 8 / size || stride == 8 - 8 / size;
    for (int i = 0; i < size; i++) {
      even &= CIRCLE.indexOf(sequence.get(i)) == ((first + i * stride) & 7);
    }
    return even;
  }
}
