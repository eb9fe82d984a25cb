package platen.sim.world;

import platen.hal.board.Board;
import platen.hal.board.SimulationSpec;
import platen.hal.board.ThermistorSpec;
import platen.hal.io.Clock;
import platen.hal.unit.Time;

/** A head as one lump of heat capacity that leaks to the air, with its thermistor. */
public final class HeadTemperature {
  // What a head tolerates above the pause limit, since firmware can only react after the fact.
  private static final double MARGIN = 5;
  private static final double FORCED_ABOVE_PAUSE = 2;
  private static final double FORCED_KELVIN_PER_SECOND = 250;
  private static final double KELVIN_AT_25 = 298.15;

  private final SimulationSpec air;
  private final ThermistorSpec thermistor;
  private final Clock clock;
  private final Violations violations;
  private double celsius;
  private long updated;
  private boolean forced;

  HeadTemperature(Board board, Clock clock, Violations violations) {
    this.air = board.simulation();
    this.thermistor = board.thermistor();
    this.clock = clock;
    this.violations = violations;
    celsius = air.ambientCelsius();
  }

  public double celsius() {
    double seconds = Time.toSeconds(clock.nanos() - updated);
    updated = clock.nanos();
    double held = thermistor.pauseCelsius() + FORCED_ABOVE_PAUSE;
    if (forced && celsius <= held) {
      celsius = Math.min(held, celsius + FORCED_KELVIN_PER_SECOND * seconds);
    } else {
      // The implicit Euler step, which is stable for any length of time.
      double leak = seconds / (air.joulesPerKelvin() * air.kelvinPerWatt());
      celsius = (celsius + leak * air.ambientCelsius()) / (1 + leak);
    }
    return celsius;
  }

  /** Returns the temperature as it was last worked out, and so changes nothing. */
  public double lastCelsius() {
    return celsius;
  }

  /** Adds the heat of a firing. */
  public void warm(double joules) {
    celsius = celsius() + joules / air.joulesPerKelvin();
    if (celsius > thermistor.pauseCelsius() + MARGIN) {
      violations.add(Breach.HEAD_OVERHEATED, "the head fired at %.1f °C", celsius);
    }
  }

  void force(boolean on) {
    celsius = celsius();
    forced = on;
  }

  /** Returns the thermistor's voltage as a share of its pull-up's. */
  double thermistorShare() {
    double kelvin = KELVIN_AT_25 + celsius() - 25;
    double ohms =
        thermistor.ohmsAt25() * Math.exp(thermistor.beta() * (1 / kelvin - 1 / KELVIN_AT_25));
    return ohms / (ohms + thermistor.pullUpOhms());
  }
}
