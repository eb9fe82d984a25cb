package platen.hal.board;

import platen.hal.config.Section;

/**
 * A pair of rollers after the blade, with a paper sensor after them.
 *
 * @param stepLength how far one step moves the paper
 * @param grip how much of a presented receipt stays behind the rollers
 * @param maxLoop how much slack paper fits in front of the rollers
 */
public record PresenterSpec(
    StepperSpec motor,
    long stepLength,
    long bladeToRollers,
    long rollersToSensor,
    long grip,
    long maxLoop) {

  static PresenterSpec read(Section presenter, PowerSpec power) {
    return new PresenterSpec(
        StepperSpec.read(presenter, power),
        presenter.length("step", 0.01, 1),
        presenter.length("blade_to_rollers", 5, 200),
        presenter.length("rollers_to_sensor", 2, 50),
        presenter.length("grip", 3, 50),
        presenter.length("max_loop", 20, 2000));
  }
}
