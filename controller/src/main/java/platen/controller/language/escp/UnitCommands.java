package platen.controller.language.escp;

import static platen.controller.language.escp.EscpTables.COUNTED;

import platen.controller.language.matrix.Form;
import platen.controller.language.table.Args;
import platen.controller.language.table.CommandTable;
import platen.hal.unit.Length;

/**
 * ESC/P 2's page format and moves in defined units. Values have two bytes, or in later forms four.
 */
final class UnitCommands {
  private static final int VALUE = 2;
  private static final int LONG_VALUE_BYTES = 4;
  private static final int UNIT_BASE = 3600;
  private static final int MIN_UNIT_BASE = 60;
  private static final long MAX_REVERSE = Length.inches(179, 360);

  private UnitCommands() {}

  static void addTo(CommandTable<RasterEscp> table) {
    table.group("Defined units");
    table.add("ESC ( U", "nL nH m...", "Set unit", COUNTED, UnitCommands::setUnit);
    table.add(
        "ESC ( C",
        "nL nH m...",
        "Set page length in units",
        COUNTED,
        (p, a) -> PageCommands.setLength(p, unsigned(a) * p.units.page(), longestPage(isLong(a))));
    table.add(
        "ESC ( c",
        "nL nH t... b...",
        "Set top and bottom margins",
        COUNTED,
        UnitCommands::setMargins);
    table.add(
        "ESC ( V",
        "nL nH m...",
        "Set absolute vertical position",
        COUNTED,
        (p, a) -> moveTo(p, p.printer.form.topMargin() + unsigned(a) * p.units.vertical()));
    table.add(
        "ESC ( v",
        "nL nH m...",
        "Set relative vertical position",
        COUNTED,
        (p, a) -> {
          p.printer.printLine();
          moveTo(p, p.printer.form.position() + signed(a) * p.units.vertical());
        });
    table.add(
        "ESC ( $",
        "nL nH m...",
        "Set absolute horizontal position",
        COUNTED,
        (p, a) -> MoveCommands.moveTo(p, unsigned(a) * p.units.horizontal(60)));
    table.add(
        "ESC ( /",
        "nL nH m...",
        "Set relative horizontal position",
        COUNTED,
        (p, a) ->
            MoveCommands.moveBy(p, signed(a) * p.units.horizontal(p.lettering.dotsPerInch())));
    table.add(
        "ESC ( \\",
        "nL nH rL rH mL mH",
        "Move right or left by m/r inch",
        COUNTED,
        (p, a) -> {
          if (a.u16(VALUE) > 0) {
            MoveCommands.moveBy(p, Length.inches(a.s16(VALUE + 2), a.u16(VALUE)));
          }
        });
  }

  private static boolean isLong(Args a) {
    return a.u16(0) >= LONG_VALUE_BYTES;
  }

  private static long unsigned(Args a) {
    return isLong(a) ? a.u32(VALUE) : a.u16(VALUE);
  }

  private static long signed(Args a) {
    return isLong(a) ? (int) a.u32(VALUE) : a.s16(VALUE);
  }

  private static long longestPage(boolean longForm) {
    return longForm ? Form.MAX_LENGTH : PageCommands.MAX_PAGE;
  }

  /** The short form has one unit in 1/3600 inch; the long one has three, and their base. */
  private static void setUnit(Escp p, Args a) {
    boolean separate = isLong(a);
    int page = a.at(VALUE);
    int vertical = separate ? a.at(VALUE + 1) : page;
    int horizontal = separate ? a.at(VALUE + 2) : page;
    int base = separate ? a.u16(VALUE + 3) : UNIT_BASE;
    if (page > 0 && vertical > 0 && horizontal > 0 && base >= MIN_UNIT_BASE) {
      p.units.define(
          Length.inches(page, base),
          Length.inches(vertical, base),
          Length.inches(horizontal, base));
    }
  }

  private static void setMargins(Escp p, Args a) {
    boolean longForm = a.u16(0) >= 2 * LONG_VALUE_BYTES;
    // Drivers for borderless printing put the top margin above the paper's edge.
    long top = (longForm ? (int) a.u32(VALUE) : a.u16(VALUE)) * p.units.page();
    long bottom = (longForm ? a.u32(VALUE + LONG_VALUE_BYTES) : a.u16(VALUE + 2)) * p.units.page();
    if (top >= bottom || top < -Form.MAX_BLEED || bottom > longestPage(longForm)) {
      return;
    }
    Form form = p.printer.form;
    p.printer.printLine();
    if (form.position() != form.topMargin() || !form.isBlank()) {
      p.printer.restartForm(top);
    }
    if (bottom > form.length()) {
      form.resize(bottom);
    }
    // The bottom margin itself can still be printed at.
    form.setMargins(top, Math.min(form.length(), bottom + 1));
  }

  private static void moveTo(Escp p, long target) {
    Form form = p.printer.form;
    p.printer.printLine();
    long highest =
        Math.max(form.position() - MAX_REVERSE, Math.max(form.topMargin(), form.lowestPicture()));
    if (target >= Math.min(highest, form.position())) {
      p.printer.feedTo(target);
    }
  }
}
