package platen.controller.symbol;

/** Who supplies a check digit that the symbology leaves optional. */
public enum Check {
  /** The bars carry the data as sent, with whatever check digit it has, right or wrong. */
  AS_SENT,
  /** The printer appends the check digit to bars and caption. */
  ADD,
  /** The printer appends the check digit to the bars alone. */
  ADD_UNSEEN;

  boolean adds() {
    return this != AS_SENT;
  }

  String caption(String sent, String checked) {
    return this == ADD ? checked : sent;
  }
}
