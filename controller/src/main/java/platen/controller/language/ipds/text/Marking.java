package platen.controller.language.ipds.text;

/** Whether underscoring or overstriking is on, and which white space it passes over. */
final class Marking {
  /** What the print position has crossed, with the flag that leaves it unmarked. */
  enum Stretch {
    CHARACTER(0x00),
    SPACE(0x02),
    ABSOLUTE_MOVE(0x04),
    RELATIVE_MOVE(0x08);

    private final int bypass;

    Stretch(int bypass) {
      this.bypass = bypass;
    }
  }

  private static final int BYPASS_NOTHING = 0x01;
  private static final int ANY_FLAG = 0x0F;

  private int flags;

  void set(int newFlags) {
    flags = newFlags & ANY_FLAG;
  }

  boolean covers(Stretch stretch) {
    return flags != 0 && ((flags & BYPASS_NOTHING) != 0 || (flags & stretch.bypass) == 0);
  }
}
