package platen.controller.panel.console;

/** A request that the panel does not carry out. Its message gives the cause and the remedy. */
public final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** Why not. The names, in lower case with hyphens, are part of the JSON API. */
  public enum Reason {
    BAD_REQUEST(400),
    TOKEN_NEEDED(401),
    FORBIDDEN(403),
    NOT_FOUND(404),
    WRONG_METHOD(405),
    NOT_POSSIBLE(409),
    TOO_LARGE(413),
    NOT_A_JOB(415),
    BUSY(503),
    TIMED_OUT(504);

    private final int httpStatus;

    Reason(int httpStatus) {
      this.httpStatus = httpStatus;
    }

    public int httpStatus() {
      return httpStatus;
    }
  }

  private final Reason reason;
  private final String sentence;

  public Refusal(Reason reason, String message) {
    super(message, null, false, false);
    this.reason = reason;
    sentence = message;
  }

  @Override
  public String getMessage() {
    return sentence;
  }

  public Reason reason() {
    return reason;
  }
}
