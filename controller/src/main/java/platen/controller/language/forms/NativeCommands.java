package platen.controller.language.forms;

import platen.controller.language.table.Args;
import platen.controller.language.table.CommandTable;
import platen.controller.line.Action;
import platen.hal.unit.Length;

/** The commands that start with DC4 DC4 ESC, which every emulation of a forms printer has. */
public final class NativeCommands {
  static final String PREFIX = "DC4 DC4 ESC ";

  private static final long METRIC_SPAN = Length.millimetres(30);
  private static final int FRONT_PATH = 1;
  private static final int REAR_PATH = 2;

  private NativeCommands() {}

  /** Returns a new table, which is empty for a printer that has no such commands. */
  public static CommandTable<Personality> table(Model model) {
    CommandTable<Personality> table = new CommandTable<>();
    if (model.isFormsPrinter()) {
      addPaper(table, model);
      NativeFontCommands.addTo(table, model);
      NativeBarCodes.addTo(table, model);
      NativeSetupCommands.addTo(table, model);
    }
    return table;
  }

  private static void addPaper(CommandTable<Personality> table, Model model) {
    int perInch = model.is4247() ? 144 : 180;
    table.group("Native commands: paper");
    table.add(
        PREFIX + "1",
        "n",
        "Set n/" + perInch + "-inch line spacing",
        (p, a) -> {
          if (a.at(0) > 0 || model.isS828()) {
            p.forms().printer.form.lineSpacing = Length.inches(a.at(0), perInch);
          }
        });
    table.add(
        PREFIX + "3", "n", "Set 3, 4, 6, 8 or 12 lines in 30 mm", NativeCommands::spaceMetric);
    if (model.is4247()) {
      table.add(PREFIX + "5", "", "Eject the form", (p, a) -> p.forms().printer.formFeed());
    }
    table.add(
        PREFIX + "T",
        "n",
        "Load or park the first tractor",
        (p, a) -> loadOrPark(p.forms(), FRONT_PATH, a));
    table.add(
        PREFIX + "N",
        "n",
        "Load or park the second tractor",
        (p, a) -> loadOrPark(p.forms(), REAR_PATH, a));
    table.add(
        PREFIX + "Z",
        "column",
        "Adjust the head gap",
        (p, a) -> p.forms().printer.perform(Action.SET_GAP, 0));
  }

  private static void spaceMetric(Personality p, Args a) {
    int lines =
        switch (a.digit(0)) {
          case 1 -> 12;
          case 3, 4, 6, 8 -> a.digit(0);
          default -> 0;
        };
    if (lines > 0) {
      p.forms().printer.form.lineSpacing = METRIC_SPAN / lines;
    }
  }

  private static void loadOrPark(FormsPrinter forms, int path, Args a) {
    if (a.digit(0) == 0) {
      forms.selectPath(path);
    } else if (a.digit(0) == 1 && path == forms.path) {
      forms.park();
    }
  }
}
