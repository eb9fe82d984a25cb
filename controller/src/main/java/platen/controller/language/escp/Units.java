package platen.controller.language.escp;

import platen.hal.unit.Length;

/** The units that ESC ( U defines. Until it does, each command has one of its own. */
final class Units {
  private static final long USUAL = Length.inches(1, 360);

  private long page = USUAL;
  private long vertical = USUAL;
  private long horizontal;

  void reset() {
    define(USUAL, USUAL, 0);
  }

  void define(long newPage, long newVertical, long newHorizontal) {
    page = newPage;
    vertical = newVertical;
    horizontal = newHorizontal;
  }

  long page() {
    return page;
  }

  long vertical() {
    return vertical;
  }

  /** Returns the horizontal unit, or the given fraction of an inch if none is defined. */
  long horizontal(int otherwisePerInch) {
    return horizontal > 0 ? horizontal : Length.inches(1, otherwisePerInch);
  }
}
