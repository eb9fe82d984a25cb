package platen.controller.language.escp;

import platen.controller.charset.CodePage;
import platen.controller.charset.NationalSet;
import platen.controller.language.escp.Characters.UpperHalf;
import platen.controller.language.table.Args;
import platen.controller.language.table.CommandTable;

/** Character tables, national sets, user-defined characters and printable control codes. */
final class CharacterCommands {
  private static final int KOREA = 13;
  private static final int UPPER_CONTROLS_ON = 4;

  private CharacterCommands() {}

  static void addTo(CommandTable<Escp> table, Level level) {
    table.group("Selecting characters");
    table.add(
        "ESC ( t",
        "nL nH d1 d2 d3",
        "Assign character table",
        EscpTables.COUNTED,
        CharacterCommands::assignTable);
    int tables = level.ninePin() ? 2 : Characters.TABLES;
    table.add(
        "ESC t",
        "n",
        "Select character table",
        (p, a) -> {
          if (a.digit(0) < tables) {
            p.characters.select(a.digit(0));
          }
        });
    table.add("ESC R", "n", "Select international character set", CharacterCommands::country);
    table.add(
        "ESC &",
        "NUL n m [data]...",
        "Define user-defined characters",
        (p, soFar) -> UserCharacters.of(p).length(p, soFar, 1),
        (p, a) -> UserCharacters.of(p).define(p, a, 1));
    table.add("ESC :", "NUL n m", "Copy ROM to RAM", CharacterCommands::copyResident);
    table.add(
        "ESC %",
        "n", "Select user-defined set", Switch.of((p, on) -> p.characters.userSetSelected = on));

    table.group("Printing control codes");
    table.add("ESC 6", "", "Print upper control codes", (p, a) -> printUpperControls(p, true));
    table.add("ESC 7", "", "Enable upper control codes", (p, a) -> printUpperControls(p, false));
    table.add(
        "ESC I",
        "n",
        "Print control codes",
        Switch.of(
            (p, on) -> {
              p.characters.spareControlsPrint = on;
              printUpperControls(p, on);
            }));
    table.add(
        "ESC m",
        "n",
        "Select printing of upper control codes",
        (p, a) -> {
          if (a.at(0) == 0 || a.at(0) == UPPER_CONTROLS_ON) {
            printUpperControls(p, a.at(0) == 0);
          }
        });
  }

  private static void printUpperControls(Escp p, boolean on) {
    p.characters.upperControlsPrint = on;
  }

  private static void assignTable(Escp p, Args a) {
    int slot = a.digit(2);
    boolean italics = a.at(3) == 0 && a.at(4) == 0;
    CodePage page = italics ? CodePage.pc437() : RegisteredTables.find(a.at(3), a.at(4));
    if (page == null) {
      p.warn("ESC ( t names character table " + a.at(3) + ", " + a.at(4) + ", which Platen lacks");
    } else if (slot < Characters.TABLES) {
      p.characters.assign(slot, page, italics ? UpperHalf.ITALICS : UpperHalf.PAGE);
    }
  }

  private static void country(Escp p, Args a) {
    NationalSet set = NationalSet.epson(a.at(0));
    if (set != null && (a.at(0) <= KOREA || set == NationalSet.LEGAL)) {
      p.characters.nationalSet = set;
    }
  }

  private static void copyResident(Escp p, Args a) {
    p.characters.copyResident(FontCommands.typeface(a.at(1)));
  }
}
