package platen.controller.cli.timing.page;

import java.util.List;
import platen.controller.cli.timing.Quantity;
import platen.controller.cli.timing.Stretch;

/** One chart of a figure: its quantities, which share a unit and a scale. */
record Track(String title, String unit, List<Quantity> quantities) {
  static List<Track> all(boolean thermal) {
    return List.of(
        new Track(thermal ? "Paper speed" : "Carriage speed", "mm/s", List.of(Quantity.SPEED)),
        new Track("Pulse width", "µs", List.of(Quantity.PULSE)),
        new Track("Head current", "A", List.of(Quantity.CURRENT)),
        new Track("Temperature", "°C", List.of(Quantity.CELSIUS)),
        new Track(
            "Buffers",
            "%",
            List.of(Quantity.RING_BUFFER, Quantity.LINE_BUFFERS, Quantity.TIMELINE)));
  }

  /** Returns a scale that holds everything in {@code all}. */
  Scale scale(Stretch all) {
    Quantity first = quantities.get(0);
    return switch (first) {
      case RING_BUFFER -> Scale.around(0, 100, 2);
      case CELSIUS -> Scale.around(all.lowest(first) + 1e-6, all.highest(first) + 0.1, 2);
      default -> Scale.between(0, all.highest(first) > 0 ? all.highest(first) * 1.1 : 1, 4);
    };
  }

  /** Returns its values in a stretch, in words. */
  String describe(Stretch stretch) {
    Quantity first = quantities.get(0);
    List<String> means = quantities.stream().map(q -> Markup.figure(stretch.mean(q))).toList();
    boolean peaks = first == Quantity.SPEED || first == Quantity.PULSE || first == Quantity.CURRENT;
    return title
        + ": "
        + String.join(" / ", means)
        + " "
        + unit
        + (peaks ? ", at most " + Markup.figure(stretch.highest(first)) : "");
  }
}
