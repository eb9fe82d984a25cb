package platen.controller.engine.thermal;

import platen.controller.engine.Surroundings;
import platen.controller.line.Action;
import platen.controller.line.LineBuffer;
import platen.controller.status.Condition;
import platen.controller.status.Fault;
import platen.hal.board.Sense;
import platen.hal.board.ThermalSpec;
import platen.hal.device.MarkTracker;
import platen.hal.device.Stepper;
import platen.hal.unit.Length;

/** Feeds marked paper to a place that is measured from its next black mark. */
final class MarkFeed {
  private static final long GIVE_UP_AFTER = Length.inches(18, 1);
  private static final long SHORTEST_LEAD = Length.millimetres(0.5);
  private static final long LONGEST_LEAD = Length.millimetres(20);
  private static final long NOT_SEEKING = -1;

  private final ThermalSpec spec;
  private final Surroundings around;
  private final Stepper feed;
  private final MarkTracker marks;
  private long seekingFrom = NOT_SEEKING;
  private long restsAt = NOT_SEEKING;
  private long lastEdge;

  MarkFeed(ThermalSpec spec, Surroundings around, Stepper feed) {
    this.spec = spec;
    this.around = around;
    this.feed = feed;
    marks = new MarkTracker(around.devices().sensors(), feed);
  }

  /** Works on a mark action by moving the print position, and returns whether it is done. */
  boolean run(LineBuffer buffer, PaperMotion motion) {
    if (!around.policy().markedPaper || !around.devices().board().sensors().has(Sense.BLACK_MARK)) {
      return true;
    }
    if (seekingFrom == NOT_SEEKING) {
      if (!motion.standing()) {
        return false;
      }
      seekingFrom = motion.position();
    }
    boolean toCut = buffer.action() == Action.FEED_TO_MARK_CUT;
    long distance =
        (toCut ? around.policy().markToCut : around.policy().markToTop) + buffer.amount();
    long edge = marks.lastEdge();
    if (edge != MarkTracker.NONE && edge * spec.stepLength() + distance > seekingFrom) {
      lastEdge = edge * spec.stepLength();
      motion.feedTo(lastEdge + distance);
      restsAt = motion.position();
      seekingFrom = NOT_SEEKING;
      return true;
    }
    long place = feed.position() * spec.stepLength();
    if (place - seekingFrom >= GIVE_UP_AFTER) {
      around.status().set(Fault.MARK_NOT_FOUND, true);
      seekingFrom = NOT_SEEKING;
    } else {
      // Paper cannot go back, so never plan further ahead than a mark just found would allow.
      motion.feedTo(place + Math.max(SHORTEST_LEAD, Math.min(LONGEST_LEAD, distance)));
    }
    return false;
  }

  /** Tells the status whether the paper rests at one of the two places. */
  void report(PaperMotion motion) {
    boolean rests = restsAt == motion.position() && motion.standing();
    long pastMark = restsAt - lastEdge;
    around.status().set(Condition.AT_MARK_CUT, rests && pastMark == around.policy().markToCut);
    around.status().set(Condition.AT_MARK_TOP, rests && pastMark == around.policy().markToTop);
  }

  void discard() {
    seekingFrom = NOT_SEEKING;
  }
}
