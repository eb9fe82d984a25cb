package platen.controller.language.matrix;

/** A line under, through or over characters. */
public enum Score {
  NONE,
  SINGLE,
  DOUBLE,
  BROKEN,
  DOUBLE_BROKEN;

  /** Returns a single line, or none. */
  public static Score of(boolean on) {
    return on ? SINGLE : NONE;
  }

  boolean isDouble() {
    return this == DOUBLE || this == DOUBLE_BROKEN;
  }

  boolean isBroken() {
    return this == BROKEN || this == DOUBLE_BROKEN;
  }
}
