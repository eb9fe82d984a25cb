package platen.controller.cli.timing.page;

import static platen.hal.config.Spelling.nameOf;

import java.util.List;
import java.util.stream.Collectors;
import platen.controller.cli.timing.Cause;
import platen.controller.cli.timing.Quantity;
import platen.controller.cli.timing.Stretch;

/**
 * A rectangle of a figure in which equal stretches follow each other.
 *
 * @param down whether they run down the page and values to the right, or else to the right and
 *     values up
 */
record Lane(double x, double y, double width, double height, boolean down) {

  /** Draws a track: each quantity's mean as a line, and its extremes as a pale band. */
  void plot(Markup svg, List<Stretch> stretches, Track track, Scale scale) {
    svg.add("<path class='lane' d='");
    box(svg, 0, 1, 0, 1).add("'/>");
    for (double tick : scale.ticks()) {
      double at = scale.share(tick);
      svg.add(
          "<path class='grid' d='M{} {}L{} {}'/>", xOf(0, at), yOf(0, at), xOf(1, at), yOf(1, at));
      if (down) {
        String anchor = at < 0.01 ? "start" : at > 0.99 ? "end" : "middle";
        svg.add("<text class='tick' x='{}' y='{}' text-anchor='{}'>", xOf(0, at), y - 5, anchor);
      } else {
        svg.add("<text class='tick' x='{}' y='{}' text-anchor='end'>", x - 6, yOf(0, at) + 4);
      }
      svg.add("{}</text>", Markup.figure(tick));
    }
    for (Quantity quantity : track.quantities()) {
      if (track.quantities().size() == 1) {
        extremes(svg, stretches, quantity, scale);
      }
      mean(svg, stretches, quantity, scale);
    }
  }

  /** Draws how the causes share the time of each stretch. */
  void causes(Markup svg, List<Stretch> stretches) {
    double each = 1.0 / stretches.size();
    double[] filled = new double[stretches.size()];
    for (Cause cause : Cause.values()) {
      svg.add("<path class='cause {}' d='", nameOf(cause));
      for (int i = 0; i < filled.length; i++) {
        double time = stretches.get(i).nanos(cause);
        if (time > 0) {
          double from = filled[i];
          filled[i] += time / stretches.get(i).nanos();
          box(svg, i * each, (i + 1) * each, from, filled[i]);
        }
      }
      svg.add("'/>");
    }
  }

  /** Covers the lane with strips that tell their values when pointed at. */
  void tips(Markup svg, List<Stretch> stretches, List<Track> tracks) {
    double each = 1.0 / stretches.size();
    for (int i = 0; i < stretches.size(); i++) {
      Stretch stretch = stretches.get(i);
      if (stretch.nanos() > 0) {
        String causes =
            stretch.causes().stream()
                .map(
                    cause ->
                        cause.label() + " " + Markup.figure(stretch.nanos(cause) / 1e6) + " ms")
                .collect(Collectors.joining(", "));
        box(svg.add("<path class='tip' d='"), i * each, (i + 1) * each, 0, 1);
        svg.add("'><title>{}", causes);
        tracks.forEach(track -> svg.add("\n{}", track.describe(stretch)));
        svg.add("</title></path>");
      }
    }
  }

  private void extremes(Markup svg, List<Stretch> stretches, Quantity quantity, Scale scale) {
    double each = 1.0 / stretches.size();
    svg.add("<path class='band {}' d='", nameOf(quantity));
    for (int i = 0; i < stretches.size(); i++) {
      Stretch stretch = stretches.get(i);
      if (stretch.has(quantity)) {
        double low = quantity == Quantity.CURRENT ? 0 : stretch.lowest(quantity);
        box(
            svg,
            i * each,
            (i + 1) * each,
            scale.share(low),
            scale.share(stretch.highest(quantity)));
      }
    }
    svg.add("'/>");
  }

  private void mean(Markup svg, List<Stretch> stretches, Quantity quantity, Scale scale) {
    double each = 1.0 / stretches.size();
    svg.add("<path class='line {}' d='", nameOf(quantity));
    boolean joined = false;
    for (int i = 0; i < stretches.size(); i++) {
      Stretch stretch = stretches.get(i);
      boolean known =
          stretch.has(quantity) || (quantity == Quantity.CURRENT && stretch.nanos() > 0);
      double at = scale.share(stretch.mean(quantity));
      if (known && !joined) {
        svg.add("M{} {}", xOf(i * each, at), yOf(i * each, at));
      }
      if (known) {
        svg.add("L{} {}", xOf((i + 0.5) * each, at), yOf((i + 0.5) * each, at));
      }
      joined = known;
    }
    svg.add("'/>");
  }

  private Markup box(Markup svg, double from, double to, double low, double high) {
    double left = xOf(from, low);
    return svg.add("M{} {}H{}V{}H{}Z", left, yOf(from, low), xOf(to, high), yOf(to, high), left);
  }

  private double xOf(double along, double value) {
    return x + width * (down ? value : along);
  }

  private double yOf(double along, double value) {
    return y + height * (down ? along : 1 - value);
  }
}
