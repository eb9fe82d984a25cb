package platen.controller.cli.timing.page;

import java.util.List;
import platen.controller.cli.timing.Measurement;
import platen.controller.cli.timing.Series;
import platen.controller.cli.timing.Stretch;
import platen.hal.unit.Time;

/** The whole job along time, one chart below the other. */
final class TimeFigure {
  private static final double LEFT = 170;
  private static final double WIDTH = Page.WIDTH - LEFT - 20;
  private static final double CAUSES_HEIGHT = 34;
  private static final double TRACK_HEIGHT = 68;
  private static final double GAP = 18;
  private static final int POINTS = 600;
  private static final int TIPS = 150;

  private TimeFigure() {}

  static void draw(Markup svg, Measurement run) {
    Series series = run.overTime();
    List<Track> tracks = Track.all(run.board().profile().thermal());
    int perPoint = (series.size() + POINTS - 1) / POINTS;
    int perTip = perPoint * POINTS / TIPS;
    List<Stretch> points = series.inGroupsOf(perPoint);
    List<Stretch> tips = series.inGroupsOf(perTip);
    double bottom = CAUSES_HEIGHT + tracks.size() * (TRACK_HEIGHT + GAP);
    svg.add("<svg viewBox='0 0 {} {}' role='img'>", Page.WIDTH, bottom + 26);
    svg.add("<text class='title' x='0' y='22'>Limiting cause</text>");
    new Lane(LEFT, 0, WIDTH, CAUSES_HEIGHT, false).causes(svg, points);
    double y = CAUSES_HEIGHT + GAP;
    for (Track track : tracks) {
      svg.add("<text class='title' x='0' y='{}'>{}</text>", y + 30, track.title());
      svg.add("<text class='tick' x='0' y='{}'>{}</text>", y + 46, track.unit());
      new Lane(LEFT, y, WIDTH, TRACK_HEIGHT, false)
          .plot(svg, points, track, track.scale(run.total()));
      y += TRACK_HEIGHT + GAP;
    }
    Scale time = Scale.between(0, Time.toSeconds(series.each() * perPoint * points.size()), 12);
    for (double tick : time.ticks()) {
      double x = LEFT + WIDTH * time.share(tick);
      svg.add("<path class='grid' d='M{} {}V{}'/>", x, CAUSES_HEIGHT, bottom + 4);
      svg.add(
          "<text class='tick' x='{}' y='{}' text-anchor='middle'>{} s</text>",
          x,
          bottom + 18,
          Markup.figure(tick));
    }
    double tipsWidth = WIDTH * perTip * tips.size() / (perPoint * points.size());
    new Lane(LEFT, 0, tipsWidth, bottom, false).tips(svg, tips, tracks);
    svg.add("</svg>");
  }
}
