package platen.controller.language.escp;

import platen.controller.font.NeedleFont.Script;
import platen.controller.language.matrix.Score;
import platen.controller.language.matrix.Style;
import platen.controller.language.table.Args;
import platen.controller.language.table.CommandTable;
import platen.controller.line.Colour;

/** Weight, slant, scores, scripts and colour. */
final class EnhancementCommands {
  // Colour lists the inks in the order of ESC r.
  private static final Colour[] COLOURS = Colour.values();

  private EnhancementCommands() {}

  static void addTo(CommandTable<Escp> table) {
    table.group("Enhancing characters");
    table.add("ESC E", "", "Select bold", (p, a) -> p.printer.style.bold = true);
    table.add("ESC F", "", "Cancel bold", (p, a) -> p.printer.style.bold = false);
    table.add("ESC 4", "", "Select italics", (p, a) -> p.printer.style.italic = true);
    table.add("ESC 5", "", "Cancel italics", (p, a) -> p.printer.style.italic = false);
    table.add("ESC G", "", "Select double strike", (p, a) -> doubleStrike(p, true));
    table.add("ESC H", "", "Cancel double strike", (p, a) -> doubleStrike(p, false));
    table.add(
        "ESC -",
        "n",
        "Turn underline on or off",
        Switch.of((p, on) -> p.printer.style.underline = Score.of(on)));
    table.add(
        "ESC ( -", "nL nH m d1 d2", "Select score", EscpTables.COUNTED, EnhancementCommands::score);
    table.add(
        "ESC S",
        "n",
        "Select superscript or subscript",
        Switch.of((p, low) -> script(p, low ? Script.SUB : Script.SUPER)));
    table.add("ESC T", "", "Cancel superscript and subscript", (p, a) -> script(p, Script.NORMAL));
    table.add("ESC q", "n", "Select outline or shadow", EnhancementCommands::relief);
    table.add("ESC r", "n", "Select colour", (p, a) -> selectColour(p, a.digit(0)));
  }

  static void selectColour(Escp p, int number) {
    if (number < COLOURS.length) {
      p.printer.style.colour = COLOURS[number];
    }
  }

  private static void doubleStrike(Escp p, boolean on) {
    p.lettering.doubleStrike = on;
    p.lettering.apply();
  }

  private static void script(Escp p, Script script) {
    p.lettering.script = script;
    p.lettering.apply();
  }

  private static void score(Escp p, Args a) {
    Score score =
        switch (a.at(4)) {
          case 0 -> Score.NONE;
          case 1 -> Score.SINGLE;
          case 2 -> Score.DOUBLE;
          case 5 -> Score.BROKEN;
          case 6 -> Score.DOUBLE_BROKEN;
          default -> null;
        };
    if (score != null) {
      Style style = p.printer.style;
      switch (a.at(3)) {
        case 1 -> style.underline = score;
        case 2 -> style.strikethrough = score;
        case 3 -> style.overscore = score;
        default -> {}
      }
    }
  }

  private static void relief(Escp p, Args a) {
    if (a.digit(0) <= 3) {
      p.printer.style.outline = a.bit(0, 0);
      p.printer.style.shadow = a.bit(0, 1);
    }
  }
}
