package platen.controller.language.industrial;

/** The print qualities, fastest first, as DC4 DC4 ESC p numbers them. */
public enum PrintQuality {
  FAST_DRAFT,
  DP,
  DP_TEXT,
  NLQ
}
