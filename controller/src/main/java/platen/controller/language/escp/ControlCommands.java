package platen.controller.language.escp;

import platen.controller.language.escp.Escp.TopBit;
import platen.controller.language.table.Args;
import platen.controller.language.table.CommandTable;
import platen.controller.line.Action;

/** Control of the mechanism, the line buffer and the data. */
final class ControlCommands {
  private static final int DC1 = 0x11;
  private static final int FIRST_PATH = 1;
  private static final int SECOND_PATH = 2;

  private ControlCommands() {}

  static void addTo(CommandTable<Escp> table, Level level) {
    table.group("Mechanical control");
    table.add("ESC EM", "n", "Load or eject paper", ControlCommands::handlePaper);
    table.add(
        "ESC U",
        "n",
        "Turn one-way printing on or off",
        Switch.of((p, on) -> p.printer.oneWay = on));
    table.add("ESC <", "", "Print one line one way", (p, a) -> p.printer.oneWayLine = true);
    table.add("BEL", "", "Beep", (p, a) -> p.printer.beep());
    table.add("ESC 8", "", "Disable paper-out detector", (p, a) -> watchPaper(p, false));
    table.add("ESC 9", "", "Enable paper-out detector", (p, a) -> watchPaper(p, true));
    table.add("ESC s", "n", "Turn low speed on or off", Switch.of(Escp::setSlow));
    if (level.ninePin()) {
      table.add(
          "ESC i",
          "n",
          "Turn immediate printing on or off",
          Switch.of((p, on) -> p.immediate = on));
    }

    table.group("Data and memory control");
    table.add("ESC @", "", "Initialize printer", (p, a) -> p.reset());
    table.add(
        "CAN",
        "",
        "Cancel line",
        (p, a) -> {
          p.printer.cancelLine();
          p.printer.carriageReturn();
        });
    table.add("DEL", "", "Delete last character", (p, a) -> p.printer.deleteCharacter());
    table.add("NUL", "", "Padding", (p, a) -> {});
    table.add("DC1", "", "Select printer", (p, a) -> {});
    table.add("DC3", "", "Deselect printer until DC1", (p, a) -> a.thenRead(b -> b != DC1));
    table.add("ESC #", "", "Cancel control of the top bit", (p, a) -> p.topBit = TopBit.AS_SENT);
    table.add("ESC =", "", "Set the top bit to 0", (p, a) -> p.topBit = TopBit.CLEARED);
    table.add("ESC >", "", "Set the top bit to 1", (p, a) -> p.topBit = TopBit.SET);
  }

  private static void handlePaper(Escp p, Args a) {
    switch (a.digit(0)) {
      case 1, 'F' -> selectPath(p, FIRST_PATH);
      case 2, 'B' -> selectPath(p, SECOND_PATH);
      case 'R' -> p.printer.ejectForm();
      default -> {} // 0 and 4 turn a sheet feeder off and on; the board says what paper it has.
    }
  }

  private static void selectPath(Escp p, int path) {
    p.printer.context.lines().perform(Action.SELECT_PATH, path);
  }

  private static void watchPaper(Escp p, boolean on) {
    p.printer.context.policy().nearEndSensorsEnabled = on;
  }
}
