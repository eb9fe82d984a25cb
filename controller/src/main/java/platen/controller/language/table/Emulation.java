package platen.controller.language.table;

/** The state that a {@link Parser} works on. */
public interface Emulation {
  /** Takes a byte that is no part of a command. */
  void text(int b);

  /**
   * Returns the byte to look up in the table when {@code b} comes between commands, or -1 to make
   * it text whatever it is. This is where 9B becomes ESC, or a trail byte stays out of commands.
   */
  default int asCommandStart(int b) {
    return b;
  }

  /** Returns whether the bytes between commands are something other than characters just now. */
  default boolean inBinaryMode() {
    return false;
  }
}
