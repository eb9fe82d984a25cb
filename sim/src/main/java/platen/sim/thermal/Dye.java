package platen.sim.thermal;

import platen.hal.board.HeatSpec;
import platen.hal.board.ThermalSimulationSpec;
import platen.hal.board.ThermalSpec;
import platen.hal.unit.Time;

/**
 * How heat gets from the supply into thermal paper, and what it does there. A dose of 1 is the heat
 * that the paper's maker asks for. The paper keeps each dot's dose, in hundredths, as its tone.
 * Every constant here is assumed.
 */
final class Dye {
  /** The darkness of a fully developed dot. */
  static final int BLACK = 15;

  /** Above this dose the coating melts onto the head. */
  static final double SCORCH = 2;

  /** The tone of a dose of 1 or more. */
  static final int FULL_TONE = 100;

  // The paper stays white below the one tone, and looks no blacker above the other.
  private static final int FIRST_TRACE = 35;
  private static final int LOOKS_BLACK = 80;

  private static final double DRIVER_VOLTS = 0.3;
  private static final double LINGERING_SHARE = 0.18;
  private static final double LINGERING_TIME = 4.0 * Time.MILLISECOND;

  private final HeatSpec wiring;
  private final ThermalSimulationSpec paper;

  Dye(ThermalSpec spec) {
    wiring = spec.heat();
    paper = spec.simulation();
  }

  static byte tone(double dose) {
    return (byte) Math.min(FULL_TONE, dose * FULL_TONE);
  }

  static double dose(int tone) {
    return (double) tone / FULL_TONE;
  }

  /** Returns how a tone looks, 0 to {@link #BLACK}. */
  static int darkness(int tone) {
    return Math.max(0, Math.min(BLACK, BLACK * (tone - FIRST_TRACE) / (LOOKS_BLACK - FIRST_TRACE)));
  }

  /** Returns the share of a heater's last dose that it passes on to its next, after a rest. */
  static double lingering(long rest) {
    return LINGERING_SHARE * Math.exp(-rest / LINGERING_TIME);
  }

  /** Returns the current through each heater while so many are on. */
  double amps(double volts, double dotsOn) {
    double ohms = wiring.dotOhms() + wiring.driverOhms() + wiring.commonOhms() * dotsOn;
    return (volts - DRIVER_VOLTS) / ohms;
  }

  /** Returns the power in each heater while so many are on. */
  double watts(double volts, double dotsOn) {
    double amps = amps(volts, dotsOn);
    return amps * amps * wiring.dotOhms();
  }

  /** Returns the energy of a dose of 1, given how long ago the cycle before this one began. */
  double millijoules(double celsius, long sinceLastCycle) {
    double cold = paper.millijoules() - paper.millijoulesPerKelvin() * (celsius - 25);
    double carried = paper.carryOver() / (1 + (double) sinceLastCycle / paper.carryOverHalfTime());
    return Math.max(cold, paper.millijoules() / 10) * (1 - carried);
  }
}
