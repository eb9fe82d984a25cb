package platen.controller.language.forms;

/** The print qualities, fastest first, as DC4 DC4 ESC p numbers them. */
public enum PrintQuality {
  FAST_DRAFT,
  DP,
  DP_TEXT,
  NLQ
}
