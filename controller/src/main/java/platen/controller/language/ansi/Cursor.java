package platen.controller.language.ansi;

import platen.controller.language.matrix.Carriage;
import platen.controller.language.matrix.Form;
import platen.controller.language.matrix.MatrixPrinter;

/** The absolute moves, which unlike all others may put the print position within a margin. */
final class Cursor {
  private static final long HELD = -1;

  private final MatrixPrinter printer;
  private final Carriage carriage;

  /** The right margin while the print position is beyond it, or {@link #HELD}. */
  private long releasedMargin = HELD;

  Cursor(MatrixPrinter printer) {
    this.printer = printer;
    carriage = printer.carriage;
  }

  /** Moves anywhere up to the right margin. */
  void moveAcross(long target) {
    restoreMargin();
    carriage.place(Math.min(target, carriage.right()));
  }

  /** Moves anywhere. Beyond the right margin, the line runs on to the end of the carriage. */
  void moveAcrossMargins(long target) {
    restoreMargin();
    if (target >= carriage.right()) {
      releasedMargin = carriage.right();
      carriage.setMargins(carriage.left(), carriage.width());
    }
    carriage.place(target);
  }

  /** Moves to a place on this form, and returns false without moving if it has none such. */
  boolean moveDown(long target) {
    Form form = printer.form;
    if (target < 0 || target >= form.length()) {
      return false;
    }
    printer.printLine();
    printer.feedThroughMargin(target - form.position());
    return true;
  }

  /** Puts a released margin back once the print position has returned. */
  void settle() {
    if (carriage.position() < releasedMargin) {
      restoreMargin();
    }
  }

  void restoreMargin() {
    if (releasedMargin != HELD) {
      long position = carriage.position();
      carriage.setMargins(carriage.left(), releasedMargin);
      carriage.place(position);
      releasedMargin = HELD;
    }
  }
}
