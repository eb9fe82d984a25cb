package platen.hal.board;

/** A motor of an impact mechanism. Those that a board has take their frame bits in this order. */
public enum Axis {
  /** Forward is to the right. */
  CARRIAGE,
  /** The only tractor, or the front one. */
  FEED,
  REAR_FEED,
  /** Forward lifts the next colour before the needles. */
  RIBBON,
  /** Forward brings the head nearer to the platen. */
  GAP;

  public boolean movesPaper() {
    return this == FEED || this == REAR_FEED;
  }

  /** Returns the sensor that the axis takes its bearings from. */
  public Sense reference() {
    return switch (this) {
      case CARRIAGE -> Sense.CARRIAGE_HOME;
      case FEED, REAR_FEED -> Sense.PAPER_EDGE;
      case RIBBON -> Sense.RIBBON_HOME;
      case GAP -> Sense.GAP_HOME;
    };
  }
}
