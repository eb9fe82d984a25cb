package platen.hal.port.serial;

/** Reads the marks of POSIX's PARMRK: FF FF is the byte FF, and FF 00 comes before a bad byte. */
final class ParityMarks {
  /** The byte was part of a mark. */
  static final int NOTHING = -1;

  /** A byte came with a parity or framing error. */
  static final int DAMAGED = -2;

  private static final int ESCAPE = 0xFF;

  private enum State {
    PLAIN,
    ESCAPED,
    MARKED
  }

  private State state = State.PLAIN;

  /** Returns the byte that was received, {@link #NOTHING} or {@link #DAMAGED}. */
  int decode(int b) {
    State before = state;
    state =
        switch (before) {
          case PLAIN -> b == ESCAPE ? State.ESCAPED : State.PLAIN;
          case ESCAPED -> b == 0 ? State.MARKED : State.PLAIN;
          case MARKED -> State.PLAIN;
        };
    if (before == State.MARKED) {
      return DAMAGED;
    }
    return state == State.PLAIN ? b : NOTHING;
  }
}
