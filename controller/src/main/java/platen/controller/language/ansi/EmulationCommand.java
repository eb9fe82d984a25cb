package platen.controller.language.ansi;

import platen.controller.language.forms.FormsPrinter;
import platen.controller.language.forms.Mode;
import platen.controller.language.forms.Personality;
import platen.controller.language.table.CommandTable;

/** EMU, the one ANSI sequence that the other emulations read as well. */
public final class EmulationCommand {
  private static final String NAME = "Select emulation (EMU)";
  private static final int[] MARKS = {' ', '~'};

  private EmulationCommand() {}

  /** Adds it to a table in which other bytes after ESC [ begin binary commands. */
  public static <S extends Personality> void addForeignTo(CommandTable<S> table) {
    table.group("Emulation");
    for (char digit : new char[] {'0', '2'}) {
      table.add(
          "ESC [ " + digit,
          digit == '0' ? "(;p2) SP ~" : "(1|2;p2) SP ~",
          NAME,
          Sequences.CONTROL,
          args -> Sequences.has(args, MARKS),
          (p, a) -> {
            p.forms().barCodeMode.endSymbol();
            Parameters n = new Parameters();
            n.accept(digit);
            select(p.forms(), n.append(a));
          });
    }
  }

  static void addTo(CommandTable<Ansi> table) {
    table.group("Emulation");
    Sequences.add(table, "(p1;p2) SP ~", NAME, (p, n) -> select(p.forms(), n));
  }

  private static void select(FormsPrinter forms, Parameters n) {
    boolean reset = n.at(1) == 1;
    switch (n.at(0)) {
      case 0 -> forms.switchTo(Mode.ANSI, reset);
      case 21 -> forms.switchTo(Mode.PROPRINTER_XL24, reset);
      case 22 -> forms.switchTo(Mode.EPSON_LQ, reset);
      default -> forms.warn("there is no emulation " + n.at(0) + ", so the one in use stays");
    }
  }
}
