package platen.controller.language.ansi;

import platen.controller.language.table.Payload;

/** The contents of an ECMA-48 string. It ends at ST, and also at any other ESC, CAN or SUB. */
interface ControlString extends Payload {
  /** Takes a byte of the contents. */
  void add(int b);

  /** The string is over, however it ended. */
  default void close() {}

  default boolean endsAt(int b) {
    return Codes.interrupts(b);
  }

  @Override
  default boolean accept(int b) {
    if (endsAt(b)) {
      close();
      return false;
    }
    add(b);
    return true;
  }

  @Override
  default boolean leavesLastByte() {
    return true;
  }

  @Override
  default void cutShort() {
    close();
  }
}
