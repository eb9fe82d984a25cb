package platen.controller.hil;

/** Ends a check that does not pass. */
final class Verdict extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final Result.Outcome outcome;

  private Verdict(Result.Outcome outcome, String why) {
    super(why, null, false, false);
    this.outcome = outcome;
  }

  static Verdict skipped(String why) {
    return new Verdict(Result.Outcome.SKIPPED, why);
  }

  static Verdict failed(String why) {
    return new Verdict(Result.Outcome.FAILED, why);
  }

  /** Fails the check unless {@code holds}. */
  static void require(boolean holds, String otherwise) {
    if (!holds) {
      throw failed(otherwise);
    }
  }

  Result.Outcome outcome() {
    return outcome;
  }
}
