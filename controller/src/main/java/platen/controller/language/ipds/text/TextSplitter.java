package platen.controller.language.ipds.text;

import platen.controller.language.ipds.stream.Fields;
import platen.controller.language.ipds.stream.IpdsException;
import platen.controller.language.ipds.stream.Sense;

/** Splits the data of Write Text commands into code points and control sequences. */
public final class TextSplitter {
  /** What a byte turned out to be. */
  public enum Piece {
    CODE_POINT,
    /** A byte of a control sequence that has more. */
    PART,
    /** The last byte of a control sequence. */
    CONTROL
  }

  private enum Phase {
    TEXT,
    CLASS,
    LENGTH,
    BODY
  }

  private static final int PREFIX = 0x2B;
  private static final int CLASS = 0xD3;
  private static final int CHAINED = 0x01;

  private final byte[] body = new byte[0xFF];
  private final Fields parameters = new Fields();
  private Phase phase = Phase.TEXT;
  private int wanted;
  private int size;

  public Piece accept(int b) throws IpdsException {
    Phase was = phase;
    phase = Phase.TEXT;
    switch (was) {
      case TEXT -> {
        if (b != PREFIX) {
          return Piece.CODE_POINT;
        }
        phase = Phase.CLASS;
      }
      case CLASS -> {
        Sense.BAD_ESCAPE.unless(b == CLASS);
        phase = Phase.LENGTH;
      }
      case LENGTH -> {
        wanted = Sense.CONTROL_LENGTH.within(b, 2, 0xFF) - 1;
        size = 0;
        phase = Phase.BODY;
      }
      case BODY -> {
        body[size++] = (byte) b;
        if (size == wanted) {
          phase = (body[0] & CHAINED) == 0 ? Phase.TEXT : Phase.LENGTH;
          return Piece.CONTROL;
        }
        phase = Phase.BODY;
      }
    }
    return Piece.PART;
  }

  /** Returns the type of the last control sequence, as its unchained code. */
  public int type() {
    return body[0] & 0xFF & ~CHAINED;
  }

  public Fields parameters() {
    return parameters.over(body, 1, size - 1);
  }

  /** Forgets an open chain, and returns whether that cut a control sequence short. */
  public boolean reset() {
    boolean inside = phase == Phase.CLASS || phase == Phase.BODY;
    phase = Phase.TEXT;
    return inside;
  }
}
