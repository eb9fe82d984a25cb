package platen.controller.language.escpos;

import platen.controller.language.escpos.layout.Layout;
import platen.controller.language.escpos.memory.Setting;
import platen.controller.language.escpos.memory.Settings;
import platen.controller.language.table.Args;
import platen.controller.language.table.Handler;

/** The commands that move along a line and set its ends. */
final class PositionCommands {
  private PositionCommands() {}

  static void addTo(Rows rows) {
    rows.group("Print position");
    rows.add("HT", "", "Move to the next tab stop", (till, args) -> till.layout.tab());
    rows.add(
        "ESC $",
        "nL nH",
        "Set absolute position",
        (till, args) -> till.layout.moveTo(till.layout.dotsAlongLine(args.u16(0))));
    rows.add(
        "ESC \\",
        "nL nH",
        "Set relative position",
        (t, args) -> t.layout.moveTo(t.layout.position() + t.layout.dotsAlongLine(args.s16(0))));
    rows.add(
        "ESC D",
        "n1...nk NUL",
        "Set tab stops",
        PositionCommands::tabListLength,
        PositionCommands::setTabs);
    rows.add("ESC a", "n", "Select alignment", Rows.beforeData(Rows.choice(Setting.ALIGNMENT, 0)));
    rows.add("GS L", "nL nH", "Set left margin", distance(Setting.LEFT_MARGIN));
    rows.add("GS W", "nL nH", "Set print area width", distance(Setting.AREA_WIDTH));
    rows.add("GS T", "n", "Go to the start of the line", PositionCommands::toLineStart);
    rows.add("GS P", "x y", "Set motion units", PositionCommands::setUnits);
  }

  private static Handler<Till> distance(Setting setting) {
    return Rows.beforeData(
        (till, args) -> till.settings.set(setting, till.layout.dotsAcross(args.u16(0))));
  }

  /** The list ends with the first number that is no larger than the one before it. */
  private static long tabListLength(Till till, Args args) {
    boolean ended = args.size() > 0 && args.last() <= args.at(args.size() - 2);
    return ended ? args.size() : args.size() + 1L;
  }

  private static void setTabs(Till till, Args args) {
    for (int i = 0; i < Settings.MAX_TABS; i++) {
      till.settings.setTab(i, i < args.size() - 1 ? args.at(i) * till.typesetter.pitch() : 0);
    }
  }

  private static void toLineStart(Till till, Args args) {
    if (till.layout.inPageMode() || args.digit(0) > 1) {
      return;
    }
    if (args.digit(0) == 1 && !till.layout.atLineStart()) {
      till.layout.lineFeed();
    }
    till.layout.clearLine();
  }

  private static void setUnits(Till till, Args args) {
    till.settings.set(Setting.UNITS_ACROSS, args.at(0) == 0 ? Layout.DOTS_PER_INCH : args.at(0));
    till.settings.set(Setting.UNITS_DOWN, args.at(1) == 0 ? Layout.DOTS_PER_INCH : args.at(1));
  }
}
