package platen.controller.language.escp;

import platen.controller.language.table.Handler;

/** Turns a mode on or off. */
@FunctionalInterface
interface Switch {
  void turn(Escp p, boolean on);

  /** Returns the handler of a command that takes 0, 1 or their digits, and ignores all else. */
  static Handler<Escp> of(Switch mode) {
    return (p, a) -> {
      if (a.digit(0) <= 1) {
        mode.turn(p, a.digit(0) == 1);
      }
    };
  }
}
