package platen.hal.board;

import platen.hal.config.Section;

/** A blade that a stepper drives out from its home sensor, by so many steps, and back. */
public record CutterSpec(StepperSpec motor, int partialCutSteps, int fullCutSteps) {
  static CutterSpec read(Section cutter, PowerSpec power) {
    int full = cutter.integer("full_cut_steps", 20, 10_000);
    int partial = cutter.integer("partial_cut_steps", 20, 10_000);
    cutter.require(partial < full, "partial_cut_steps", "must be fewer than full_cut_steps.");
    return new CutterSpec(StepperSpec.read(cutter, power), partial, full);
  }
}
