package platen.controller.language.fx;

import platen.controller.language.escp.UserCharacters;
import platen.controller.language.forms.TabList;
import platen.controller.language.matrix.Carriage;
import platen.controller.language.matrix.MatrixPrinter;
import platen.controller.language.table.CommandTable;
import platen.hal.unit.Length;

/** Where the S828 departs from Epson's FX. */
final class FxS828Commands {
  private static final int TAB_STEP = 8;

  private FxS828Commands() {}

  static void addTo(CommandTable<Fx> table) {
    table.group("Moving the print position");
    table.add("LF", "", "Line feed", (p, a) -> p.printer.newLine());
    table.add("HT", "", "Tab horizontally", (p, a) -> tab(p));
    table.add("VT", "", "Tab vertically", (p, a) -> tabDown(p));
    table.add(
        "ESC J",
        "n",
        "Advance the paper n/216 inch",
        (p, a) -> {
          p.printer.printLine();
          p.printer.feedThroughMargin(Length.inches(a.at(0), 216));
        });
    table.group("Setting the page format");
    table.add(
        "ESC D",
        "n... NUL",
        "Set horizontal tabs",
        TabList.SHAPE,
        (p, a) -> {
          TabList.fill(
              p.printer.carriage.tabs, a, FxCommands.MAX_TABS, 0, p.printer.style.columnWidth());
          p.defaultTabs = false;
        });
    table.group("Selecting the font");
    table.add(
        "ESC SP",
        "n",
        "Set intercharacter space",
        (p, a) -> {
          p.lettering.extraDots = a.at(0);
          p.lettering.apply();
        });
    table.group("Selecting characters");
    table.add(
        "ESC &",
        "NUL n m [a d1...d11]...",
        "Define user-defined characters",
        (p, soFar) -> UserCharacters.NINE_PIN_DRAFT.length(p, soFar, 1),
        (p, a) -> UserCharacters.NINE_PIN_DRAFT.define(p, a, 1));
    table.group("Data and memory control");
    table.add(
        "ESC @",
        "",
        "Initialize printer",
        (p, a) -> {
          boolean downloaded = p.characters.userSetSelected;
          p.forms().recall(p);
          p.selectDownloaded(downloaded);
        });
  }

  private static void tab(Fx p) {
    Carriage carriage = p.printer.carriage;
    if (p.defaultTabs) {
      carriage.tabs.setEvery(TAB_STEP * p.printer.style.singleColumnWidth(), carriage.width());
    }
    carriage.tab(carriage.left());
  }

  private static void tabDown(Fx p) {
    MatrixPrinter printer = p.printer;
    printer.carriageReturn();
    printer.style.doubleWideLine = false;
    if (p.verticalTabs().isEmpty()) {
      printer.lineFeed();
    } else if (!printer.verticalTab(p.verticalTabs(), 0)) {
      printer.formFeed();
    }
  }
}
