package platen.hal.board;

import platen.hal.config.Pin;
import platen.hal.config.Section;

/**
 * The four lines to the parallel port's shift registers.
 *
 * @param shift freezes the inputs while it is active, and sets the outputs as it ends
 */
public record ParallelSpec(Pin clock, Pin shift, Pin out, Pin in) {
  static ParallelSpec read(Section parallel) {
    Pin in = parallel.input("in_pin");
    parallel.require(!in.analog(), "in_pin", "is too fast for the ADC. Give a gpio.");
    return new ParallelSpec(
        parallel.output("clock_pin"), parallel.output("shift_pin"), parallel.output("out_pin"), in);
  }
}
