package platen.sim.thermal;

/**
 * How thermal paper answers heat. A dose of 1 is the energy that the paper's maker asks for. The
 * thresholds are assumed.
 */
final class Dye {
  /** Below this dose the paper stays white. */
  static final double FIRST_TRACE = 0.35;

  /** From this dose on it is as black as it gets. */
  static final double FULL = 0.8;

  /** Above this dose the coating melts onto the head. */
  static final double SCORCH = 2;

  private Dye() {}

  /** Returns 0 to {@link ThermalSheet#BLACK}. */
  static int darkness(double dose) {
    double share = (dose - FIRST_TRACE) / (FULL - FIRST_TRACE);
    return (int) (ThermalSheet.BLACK * Math.max(0, Math.min(1, share)));
  }
}
