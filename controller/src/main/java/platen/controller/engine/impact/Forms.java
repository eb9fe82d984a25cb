package platen.controller.engine.impact;

import platen.controller.engine.PaperLog;
import platen.controller.engine.Surroundings;
import platen.controller.line.Band;
import platen.controller.line.TextLine;
import platen.hal.board.Axis;
import platen.hal.board.Board;
import platen.hal.board.ImpactSpec;
import platen.hal.unit.Length;

/**
 * The print position, the dots that wait round it, and the paper's comings and goings. A method
 * that returns a boolean is called again and again until it returns true.
 */
final class Forms {
  /** What {@link #flush} takes to mean every row. */
  static final long ALL_ROWS = Long.MAX_VALUE;

  private static final long PARKED_BEHIND_SENSOR = Length.inches(1, 4);

  private final ImpactSpec spec;
  private final PaperLog paperLog;
  private final Transport transport;
  private final DotWindow window;
  private final Plotter plotter;
  private final Pass swath;
  private final long tearBarSteps;
  private long position;
  private long topStep;
  private boolean fedBack;
  private boolean fed;
  private boolean parking;

  Forms(ImpactSpec spec, Surroundings around, Transport transport) {
    this.spec = spec;
    this.transport = transport;
    Board board = around.devices().board();
    paperLog = around.paperLog();
    window = new DotWindow(spec);
    plotter = new Plotter(spec, board, window, around.log());
    swath = new Pass(spec.needles().count());
    tearBarSteps = stepAt(board.paper().headToBlade());
  }

  /** Returns whether more bands and feeds are wanted yet. */
  boolean hasRoom() {
    return !window.full() && !window.fillsHeadAbove(stepAt(position));
  }

  boolean print(Band band) {
    return plotter.plot(band, position, topStep);
  }

  void transcribe(TextLine line) {
    if (plotter.squeeze() < 1) {
      long top = line.top;
      line.scale(plotter.squeeze());
      line.top = top;
    }
    paperLog.text(line, position);
  }

  void feed(long distance) {
    position += distance;
    fed = true;
    fedBack |= distance < 0;
  }

  /** Queues the passes that no later band can add to, and returns whether there were any. */
  boolean advance() {
    boolean any = false;
    while (transport.hasRoom() && !(swath.isEmpty() && hasRoom())) {
      queuePass(ALL_ROWS);
      any = true;
    }
    return any;
  }

  /** Returns whether nothing waits, and the paper has followed the print position. */
  boolean settled() {
    return window.isEmpty() && swath.isEmpty() && !fed && transport.standing();
  }

  /** Prints the rows above {@code end}, and brings the paper to the print position. */
  boolean flush(long end) {
    while (!swath.isEmpty() || window.hasRowAbove(end)) {
      if (!transport.hasRoom()) {
        return false;
      }
      queuePass(end);
    }
    if (!transport.standing()) {
      return false;
    }
    long target = Math.max(topStep, stepAt(position));
    boolean follows = fed && (target > transport.paperStep() || fedBack);
    fed = false;
    fedBack = false;
    return !follows || paperAt(target);
  }

  /** Ends the form, after feeding one that is begun on to its full length. */
  boolean completeForm(long length) {
    long lacking = topStep * spec.feedStep() + length - position;
    if (stepAt(position) > topStep && lacking >= spec.feedStep()) {
      feed(lacking);
    }
    return endForm();
  }

  /** Ends the sheet at the print position. */
  private boolean endForm() {
    long end = stepAt(position);
    if (!flush(end)) {
      return false;
    }
    if (end <= topStep) {
      return true;
    }
    if (spec.cutSheets() && !paperAt(end + tearBarSteps)) {
      return false;
    }
    paperLog.sheetEnds(end * spec.feedStep());
    topStep = end;
    plotter.startSheet();
    if (spec.cutSheets()) {
      transport.unloaded(transport.tractor(), topStep);
    }
    return true;
  }

  /** Ends the sheet below its last dot, if anything has been printed on it. */
  boolean endInkedSheet() {
    if (plotter.inkEnd() <= topStep) {
      return flush(ALL_ROWS);
    }
    if (stepAt(position) < plotter.inkEnd()) {
      feed(plotter.inkEnd() * spec.feedStep() - position);
    }
    return endForm();
  }

  boolean tearOff() {
    return flush(ALL_ROWS)
        && (!transport.loaded() || spec.cutSheets() || paperAt(topStep + tearBarSteps));
  }

  /** Has the printed paper torn off, and draws the rest back behind the edge sensor. */
  boolean park(Axis nextTractor) {
    parking = parking || (endInkedSheet() && tearOff());
    long parked = topStep - stepAt(spec.edgeToHead() + PARKED_BEHIND_SENSOR);
    if (!parking || (transport.loaded() && !paperAt(parked))) {
      return false;
    }
    parking = false;
    transport.unloaded(nextTractor, topStep);
    return true;
  }

  /** Changes to the paper of a tractor, numbered from 1, if the board has that one. */
  boolean select(long path) {
    Axis wanted = path == 2 ? Axis.REAR_FEED : Axis.FEED;
    if (path < 1 || path > 2 || !spec.has(wanted)) {
      return true;
    }
    return (wanted == transport.tractor() || park(wanted)) && load();
  }

  boolean load() {
    if (!transport.loaded() && transport.standing()) {
      transport.feedTo(topStep);
    }
    return transport.loaded();
  }

  /** Drops all that is not on paper. */
  void discard() {
    window.clear();
    plotter.discard();
    swath.begin(0, Ink.BLACK);
    position =
        Math.max(topStep, Math.min(stepAt(position), transport.paperStep())) * spec.feedStep();
    fed = false;
    parking = false;
  }

  private boolean paperAt(long step) {
    if (!transport.standing()) {
      return false;
    }
    if (transport.paperStep() == step) {
      return true;
    }
    transport.feedTo(step);
    return false;
  }

  private void queuePass(long end) {
    if (swath.isEmpty()) {
      window.takeSwath(swath, stepAt(position), end);
    }
    transport.print(swath);
  }

  private long stepAt(long place) {
    return Length.nearest(place, spec.feedStep());
  }
}
