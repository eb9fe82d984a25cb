package platen.controller.robustness;

/** The switch for the full size of the tests that CI only samples. See docs/limits.md. */
final class Thorough {
  static final boolean ON = Boolean.getBoolean("thorough");

  private Thorough() {}
}
