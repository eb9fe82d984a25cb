package platen.controller.hil;

/**
 * How one check went.
 *
 * @param detail what was found, what is wrong, or why it was not made
 */
public record Result(String check, Outcome outcome, String detail, long nanos) {
  /** A check passes only if it was made. */
  public enum Outcome {
    PASSED,
    FAILED,
    SKIPPED
  }
}
