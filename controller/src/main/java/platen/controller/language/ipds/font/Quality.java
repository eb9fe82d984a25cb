package platen.controller.language.ipds.font;

/** The print qualities, from the quickest to the finest. */
public enum Quality {
  DP,
  DP_TEXT,
  NLQ
}
