package platen.controller.cli.timing.page;

import java.util.ArrayList;
import java.util.List;

/** A range of values with round ticks. */
record Scale(double low, double high, double step) {
  /** Returns a scale from one round value to another, with about so many steps. */
  static Scale around(double low, double high, int steps) {
    double step = roundStep(high > low ? (high - low) / steps : 1);
    double first = Math.floor(low / step) * step;
    return new Scale(first, Math.max(first + step, Math.ceil(high / step) * step), step);
  }

  /** Returns a scale with exactly these ends. */
  static Scale between(double low, double high, int steps) {
    return new Scale(low, high, roundStep((high - low) / steps));
  }

  /** Returns where a value lies, from 0 at the low end to 1 at the high one. */
  double share(double value) {
    return (value - low) / (high - low);
  }

  List<Double> ticks() {
    List<Double> ticks = new ArrayList<>();
    for (long n = (long) Math.ceil(low / step - 1e-9); n * step <= high + step * 1e-9; n++) {
      ticks.add(n * step);
    }
    return ticks;
  }

  private static double roundStep(double least) {
    double power = Math.pow(10, Math.floor(Math.log10(least)));
    double digit = least / power;
    return power * (digit <= 1 ? 1 : digit <= 2 ? 2 : digit <= 5 ? 5 : 10);
  }
}
