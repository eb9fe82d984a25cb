package platen.controller.font;

/** The typefaces of a needle printer. */
public enum Typeface {
  /** Single strokes of dots. */
  DRAFT,
  ROMAN,
  SANS_SERIF,
  COURIER,
  PRESTIGE,
  SCRIPT,
  /** Capitals and small capitals. */
  ORATOR,
  GOTHIC,
  OCR_A,
  OCR_B
}
