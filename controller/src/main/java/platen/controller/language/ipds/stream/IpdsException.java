package platen.controller.language.ipds.stream;

/** An exception in the sense of the architecture: something that the host hears of in a NACK. */
public final class IpdsException extends Exception {
  private static final long serialVersionUID = 1;

  private final Sense sense;

  public IpdsException(Sense sense) {
    super(sense.sentence(), null, false, false);
    this.sense = sense;
  }

  /** Adds the value or the circumstance at fault. */
  public IpdsException(Sense sense, String detail) {
    super(sense.sentence() + " (" + detail + ")", null, false, false);
    this.sense = sense;
  }

  public Sense sense() {
    return sense;
  }
}
