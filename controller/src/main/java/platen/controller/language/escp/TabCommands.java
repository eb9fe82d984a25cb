package platen.controller.language.escp;

import platen.controller.language.matrix.Form;
import platen.controller.language.matrix.MatrixPrinter;
import platen.controller.language.matrix.TabStops;
import platen.controller.language.table.Args;
import platen.controller.language.table.CommandTable;
import platen.controller.language.table.Shape;
import platen.hal.unit.Length;

/** Horizontal tabs, and vertical tabs in their eight channels. */
final class TabCommands {
  private static final int MAX_HORIZONTAL = 32;
  private static final int MAX_VERTICAL = 16;
  private static final int MAX_LIST = 256;
  private static final int MAX_VERTICAL_STEP = 127;

  // 21 columns at 10 cpi, 25 at 12 cpi and 36 condensed all come to this or just under.
  private static final long MAX_HORIZONTAL_STEP = Length.inches(21, 10);

  private TabCommands() {}

  static void addTo(CommandTable<Escp> table) {
    table.group("Tabs");
    table.add(
        "HT", "", "Tab horizontally", (p, a) -> p.printer.carriage.tab(p.printer.carriage.left()));
    table.add("VT", "", "Tab vertically", TabCommands::tabDown);
    table.add(
        "ESC D",
        "n... NUL",
        "Set horizontal tabs",
        ascendingList(0),
        (p, a) ->
            fill(p.printer.carriage.tabs, a, 0, MAX_HORIZONTAL, p.printer.style.columnWidth()));
    table.add(
        "ESC B",
        "n... NUL",
        "Set vertical tabs",
        ascendingList(0),
        (p, a) -> setChannel(p, 0, a, 0));
    table.add(
        "ESC b",
        "m n... NUL",
        "Set vertical tabs in a channel",
        ascendingList(1),
        (p, a) -> setChannel(p, a.at(0), a, 1));
    table.add(
        "ESC /",
        "m",
        "Select vertical tab channel",
        (p, a) -> p.channel = a.at(0) < p.channels.length ? a.at(0) : p.channel);
    table.add("ESC e", "m n", "Set fixed tab increment", TabCommands::setIncrement);
  }

  /** A list ends with NUL, or with any value that is less than the one before it. */
  private static Shape<Object> ascendingList(int before) {
    return (state, soFar) -> {
      int count = soFar.size() - before;
      boolean descends = count > 1 && soFar.last() < soFar.at(soFar.size() - 2);
      boolean ended = (count > 0 && soFar.last() == 0) || descends || count == MAX_LIST;
      return soFar.size() + (ended ? 0L : 1L);
    };
  }

  private static void fill(TabStops stops, Args a, int from, int limit, long unit) {
    stops.clear();
    for (int i = from; i < Math.min(a.size() - 1, from + limit); i++) {
      stops.add(a.at(i) * unit);
    }
  }

  private static void setChannel(Escp p, int channel, Args a, int from) {
    if (channel < p.channels.length) {
      fill(p.channels[channel], a, from, MAX_VERTICAL, p.printer.form.lineSpacing);
      p.verticalTabsWereSet = true;
    }
  }

  private static void setIncrement(Escp p, Args a) {
    Form form = p.printer.form;
    long across = a.at(1) * p.printer.style.columnWidth();
    long down = a.at(1) * form.lineSpacing;
    if (a.digit(0) == 0 && across <= MAX_HORIZONTAL_STEP) {
      p.printer.carriage.tabs.setEvery(across, p.printer.carriage.width());
    } else if (a.digit(0) == 1 && a.at(1) <= MAX_VERTICAL_STEP && down < form.length()) {
      p.channels[0].setEvery(down, form.length());
      p.verticalTabsWereSet = true;
    }
  }

  private static void tabDown(Escp p, Args a) {
    MatrixPrinter printer = p.printer;
    TabStops stops = p.channels[p.channel];
    if (!p.verticalTabsWereSet) {
      printer.newLine();
    } else if (stops.isEmpty()) {
      MoveCommands.carriageReturn(p);
    } else if (!isIgnored(p, stops)) {
      printer.carriageReturn();
      printer.style.doubleWideLine = false;
      if (!printer.verticalTab(stops, printer.form.topMargin())) {
        printer.formFeed();
      }
    }
  }

  /** The older 24-pin printers do not tab into the bottom margin. */
  private static boolean isIgnored(Escp p, TabStops stops) {
    Form form = p.printer.form;
    long next = stops.after(form.position());
    return p.level == Level.TWENTY_FOUR_PIN && next >= form.bottomMargin() && next < form.length();
  }
}
