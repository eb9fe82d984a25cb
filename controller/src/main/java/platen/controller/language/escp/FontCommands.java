package platen.controller.language.escp;

import platen.controller.font.Typeface;
import platen.controller.language.matrix.Score;
import platen.controller.language.matrix.Style;
import platen.controller.language.table.Args;
import platen.controller.language.table.CommandTable;

/** Quality, typeface, pitch and size. */
final class FontCommands {
  private static final int MAX_EXTRA_DOTS = 127;

  private FontCommands() {}

  static void addTo(CommandTable<Escp> table) {
    table.group("Selecting the font");
    table.add("ESC x", "n", "Select letter quality or draft", Switch.of(FontCommands::quality));
    table.add("ESC k", "n", "Select typeface", FontCommands::selectTypeface);
    table.add("ESC P", "", "Select 10 cpi", (p, a) -> p.lettering.selectPitch(Style.PICA));
    table.add("ESC M", "", "Select 12 cpi", (p, a) -> p.lettering.selectPitch(Style.ELITE));
    table.add(
        "ESC g", "", "Select 15 cpi", (p, a) -> p.lettering.selectPitch(Lettering.FIFTEEN_CPI));
    table.add(
        "ESC p", "n", "Turn proportional mode on or off", Switch.of(FontCommands::proportional));
    table.add("ESC SP", "n", "Set intercharacter space", FontCommands::extraSpace);
    table.add("ESC !", "n", "Master select", FontCommands::masterSelect);
    for (String code : new String[] {"SI", "ESC SI"}) {
      table.add(code, "", "Select condensed printing", (p, a) -> condense(p, true));
    }
    table.add("DC2", "", "Cancel condensed printing", (p, a) -> condense(p, false));
    for (String code : new String[] {"SO", "ESC SO"}) {
      table.add(code, "", "Select double width for one line", (p, a) -> widenLine(p, true));
    }
    table.add("DC4", "", "Cancel double width for one line", (p, a) -> widenLine(p, false));
    table.add("ESC W", "n", "Turn double width on or off", Switch.of(FontCommands::widen));
    table.add("ESC w", "n", "Turn double height on or off", Switch.of(FontCommands::heighten));
  }

  /** Returns the typeface that ESC k numbers. Roman stands in for any that Platen lacks. */
  static Typeface typeface(int number) {
    return switch (number) {
      case 1, 11 -> Typeface.SANS_SERIF;
      case 2 -> Typeface.COURIER;
      case 3 -> Typeface.PRESTIGE;
      case 4, 9 -> Typeface.SCRIPT;
      case 5 -> Typeface.OCR_B;
      case 6 -> Typeface.OCR_A;
      case 7, 8 -> Typeface.ORATOR;
      default -> Typeface.ROMAN;
    };
  }

  private static void quality(Escp p, boolean letter) {
    p.lettering.letterQuality = letter;
    p.lettering.apply();
  }

  private static void selectTypeface(Escp p, Args a) {
    if (!p.characters.userSetSelected) {
      p.printer.style.typeface = typeface(a.digit(0));
    }
  }

  private static void proportional(Escp p, boolean on) {
    p.lettering.leaveMultipoint();
    p.lettering.proportional = on;
    p.lettering.apply();
  }

  private static void extraSpace(Escp p, Args a) {
    if (!p.lettering.multipoint && a.at(0) <= MAX_EXTRA_DOTS) {
      p.lettering.extraDots = a.at(0);
      applyWidth(p);
    }
  }

  private static void masterSelect(Escp p, Args a) {
    Lettering lettering = p.lettering;
    Style style = p.printer.style;
    lettering.selectPitch(a.bit(0, 0) ? Style.ELITE : Style.PICA);
    lettering.proportional = a.bit(0, 1);
    lettering.condensed = a.bit(0, 2);
    style.bold = a.bit(0, 3);
    lettering.doubleStrike = a.bit(0, 4);
    style.italic = a.bit(0, 6);
    style.underline = Score.of(a.bit(0, 7));
    widen(p, a.bit(0, 5));
  }

  private static void condense(Escp p, boolean on) {
    if (!on || (!p.lettering.multipoint && p.lettering.pitch != Lettering.FIFTEEN_CPI)) {
      p.lettering.condensed = on;
      applyWidth(p);
    }
  }

  private static void widenLine(Escp p, boolean on) {
    if (!on || !p.lettering.multipoint) {
      p.printer.style.doubleWideLine = on;
      applyWidth(p);
    }
  }

  static void widen(Escp p, boolean on) {
    if (!p.lettering.multipoint) {
      p.lettering.doubleWide = on;
      p.printer.style.doubleWideLine &= on;
      applyWidth(p);
    }
  }

  static void heighten(Escp p, boolean on) {
    if (!p.lettering.multipoint) {
      p.lettering.doubleHigh = on;
      p.lettering.apply();
    }
  }

  /** Every command that sets a width cancels the advance that ESC c fixed. */
  private static void applyWidth(Escp p) {
    p.lettering.motionIndex = 0;
    p.lettering.apply();
  }
}
