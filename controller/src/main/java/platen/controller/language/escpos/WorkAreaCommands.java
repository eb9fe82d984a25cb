package platen.controller.language.escpos;

import java.util.Map;
import platen.controller.language.escpos.memory.Settings;
import platen.controller.language.table.Args;

/** GS ( M, which keeps the settings and the macro in flash memory. */
final class WorkAreaCommands {
  private static final int FIRST = Rows.BODY + 1;

  private WorkAreaCommands() {}

  static void addTo(Rows rows) {
    rows.function("GS ( M", "1|49 m", "Save the work area", WorkAreaCommands::saveWorkArea);
    rows.function("GS ( M", "2|50 m", "Load the work area", WorkAreaCommands::loadWorkArea);
    rows.function("GS ( M", "3|51 m", "Load it at each initialisation", WorkAreaCommands::autoLoad);
  }

  private static void saveWorkArea(Till till, Args args) {
    if (args.digit(FIRST) == 1) {
      Map<String, byte[]> entries = till.settings.toEntries();
      entries.put(Till.MACRO, till.macro.content());
      till.flash.workArea().replaceAll(entries);
    }
  }

  private static void loadWorkArea(Till till, Args args) {
    if (args.digit(FIRST) > 1 || till.layout.inPageMode()) {
      return;
    }
    Settings loaded = new Settings();
    till.setInitial(loaded);
    if (args.digit(FIRST) == 1) {
      loaded.load(till.flash.workArea());
      till.loadMacro();
    } else {
      till.macro.define(new byte[0]);
    }
    till.settings.load(loaded);
    till.mechanism.applySettings();
    till.autoStatus.announce();
  }

  private static void autoLoad(Till till, Args args) {
    if (args.digit(FIRST) <= 1) {
      till.flash.options().putNumber(Till.AUTO_LOAD, args.digit(FIRST));
    }
  }
}
