package platen.controller.status;

/** Something that a host can ask about, and that is no fault. */
public enum Condition {
  /** The operator took the printer off line. */
  PAUSED,
  /** A fault's cause has gone, and the printer waits to be told to recover. */
  AWAITING_RECOVERY,
  NEAR_END_1,
  NEAR_END_2,
  PAPER_IN_PRESENTER,
  /** The sense line of the drawer connector is high. */
  DRAWER_SENSE,
  FEED_PRESSED,
  /** Paper is moving because the FEED switch is held. */
  FEEDING_BY_SWITCH,
  /** A macro waits for the FEED switch, which meanwhile feeds no paper. Set by the language. */
  AWAITING_FEED_SWITCH,
  /** Marked paper stands at a cut position. */
  AT_MARK_CUT,
  /** Marked paper stands at a first print position. */
  AT_MARK_TOP
}
