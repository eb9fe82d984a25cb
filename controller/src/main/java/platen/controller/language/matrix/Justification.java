package platen.controller.language.matrix;

/** Where a line stands between the margins. */
public enum Justification {
  LEFT,
  CENTRE,
  RIGHT,
  /** Spaces widen until the line meets both margins, if it fills more than three quarters. */
  FULL
}
