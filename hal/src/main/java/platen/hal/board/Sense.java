package platen.hal.board;

import java.util.Locale;

/** An on-off sensor, named for what it means when it is active. */
public enum Sense {
  PAPER_OUT,
  COVER_OPEN,
  NEAR_END_1,
  NEAR_END_2,
  BLACK_MARK,
  CUTTER_HOME,
  PRESENTER_PAPER,
  CARRIAGE_HOME,
  RIBBON_HOME,
  GAP_HOME,
  /** Paper is in the throat before an impact head, so its leading edge can be found. */
  PAPER_EDGE,
  FEED_SWITCH,
  DRAWER_SENSE;

  /** Returns its key in {@code [sensors]}. */
  public String key() {
    return name().toLowerCase(Locale.ROOT) + "_pin";
  }
}
