package platen.controller.language.escp;

import platen.controller.language.matrix.Carriage;
import platen.controller.language.matrix.Form;
import platen.controller.language.matrix.MatrixPrinter;
import platen.controller.language.table.Args;
import platen.controller.language.table.CommandTable;
import platen.hal.unit.Length;

/** Page length and margins. */
final class PageCommands {
  static final long MAX_PAGE = 22 * Length.INCH;

  private static final int MAX_LINES = 127;

  private PageCommands() {}

  static void addTo(CommandTable<Escp> table) {
    table.group("Setting the page format");
    table.add(
        "ESC C", "n", "Set page length in lines", (p, a) -> setLength(p, lines(p, a), MAX_PAGE));
    table.add(
        "ESC C NUL",
        "n",
        "Set page length in inches",
        (p, a) -> setLength(p, a.at(0) * Length.INCH, MAX_PAGE));
    table.add("ESC N", "n", "Set bottom margin", PageCommands::skipPerforation);
    table.add(
        "ESC O", "", "Cancel top and bottom margins", (p, a) -> p.printer.form.clearMargins());
    table.add(
        "ESC Q",
        "n",
        "Set right margin",
        (p, a) -> setMargins(p, p.printer.carriage.left(), columns(p, a)));
    table.add(
        "ESC l",
        "n",
        "Set left margin",
        (p, a) -> setMargins(p, columns(p, a), p.printer.carriage.right()));
  }

  static void setLength(Escp p, long length, long limit) {
    if (length >= Form.MIN_LENGTH && length <= limit) {
      p.printer.setFormLength(length);
    }
  }

  private static long lines(Escp p, Args a) {
    return a.at(0) <= MAX_LINES ? a.at(0) * p.printer.form.lineSpacing : 0;
  }

  private static long columns(Escp p, Args a) {
    return a.at(0) * p.printer.style.columnWidth();
  }

  private static void skipPerforation(Escp p, Args a) {
    Form form = p.printer.form;
    if (lines(p, a) > 0) {
      form.setMargins(0, form.length() - lines(p, a));
    }
  }

  private static void setMargins(Escp p, long left, long right) {
    MatrixPrinter printer = p.printer;
    Carriage carriage = printer.carriage;
    if (carriage.setMargins(left, right)) {
      if (printer.hasPendingLine()) {
        p.warn("a margin set in the middle of a line discards the data before it");
        printer.cancelLine();
      }
      carriage.place(left);
    }
  }
}
