package platen.controller.language.ipds;

/** The flags and the correlation id of the host's command in hand. It is reused. */
final class Header {
  static final int ACKNOWLEDGE = 0x80;
  static final int CORRELATED = 0x40;
  static final int CONTINUE = 0x20;

  /** Stands for the correlation id of a command that has none. */
  static final int UNCORRELATED = -1;

  /** The bytes of length, code and flags. */
  static final int SIZE = 5;

  private int flags;
  private int correlation = UNCORRELATED;

  Header set(int newFlags, int id) {
    flags = newFlags;
    correlation = (flags & CORRELATED) == 0 ? UNCORRELATED : id;
    return this;
  }

  boolean wantsReply() {
    return (flags & ACKNOWLEDGE) != 0;
  }

  boolean wantsNextPart() {
    return (flags & CONTINUE) != 0;
  }

  int correlation() {
    return correlation;
  }

  int size() {
    return correlation == UNCORRELATED ? SIZE : SIZE + 2;
  }
}
