package platen.controller.symbol;

/** Where the human-readable text of a bar code goes. */
public enum CaptionPlace {
  NONE,
  ABOVE,
  BELOW,
  BOTH;

  boolean above() {
    return this == ABOVE || this == BOTH;
  }

  boolean below() {
    return this == BELOW || this == BOTH;
  }
}
