package platen.hal.board;

import platen.hal.config.Section;

/**
 * The simulator's surroundings. The firmware reads none of it.
 *
 * @param paperLength how much paper one job has before it runs out
 * @param joulesPerKelvin the head's heat capacity
 * @param kelvinPerWatt how far above the air a steady watt holds the head
 */
public record SimulationSpec(
    double ambientCelsius, long paperLength, double joulesPerKelvin, double kelvinPerWatt) {

  static SimulationSpec read(Section section) {
    return new SimulationSpec(
        section.number("ambient_c", -20, 60, 25),
        section.length("paper_length", 10, 1e8),
        section.number("head_joules_per_kelvin", 0.1, 1000),
        section.number("head_kelvin_per_watt", 0.1, 100));
  }
}
