package platen.controller.language.ppds;

import java.util.List;
import java.util.Set;
import platen.controller.language.forms.FormsPrinter;
import platen.controller.language.forms.Macros;
import platen.controller.language.forms.Mode;
import platen.controller.language.forms.Model;
import platen.controller.language.forms.Setup;
import platen.controller.language.forms.Setup.Option;
import platen.controller.language.table.Args;

/**
 * ESC [ K: starts from the user's or the factory's set-up, changes some of it, and may store it.
 */
final class InitialConditions {
  // Places among the parameters.
  private static final int INIT = 2;
  private static final int ID = 3;
  private static final int FIRST = 4;
  private static final int SECOND = 5;
  private static final int START_MACRO = 6;

  private static final int IGNORE_BIT = 7;
  private static final int SAVE_USER = 0xFE;
  private static final int SAVE_FACTORY = 0xFF;
  private static final Set<Integer> USER = Set.of(0, 1, SAVE_USER);
  private static final Set<Integer> FACTORY = Set.of(4, 5, SAVE_FACTORY);
  private static final Set<Integer> KEEP_DOWNLOADS = Set.of(0, 4);

  private static final int ID_2381 = 0xB6;
  private static final Set<Integer> PROPRINTER_IDS = Set.of(0x03, 0x16, 0x23, 0x24);

  private InitialConditions() {}

  static void set(Ppds p, Args a) {
    int init = a.at(INIT);
    if (a.size() <= INIT || !(USER.contains(init) || FACTORY.contains(init))) {
      return;
    }
    FormsPrinter forms = p.forms();
    Setup setup = USER.contains(init) ? forms.macros.load() : factory(forms);
    boolean addressed = p.model.isS828() ? a.at(ID) == ID_2381 : PROPRINTER_IDS.contains(a.at(ID));
    if (addressed) {
      readFirst(setup, a);
      readSecond(setup, a, p.model);
    }
    store(p, setup, a, addressed);
    if (!KEEP_DOWNLOADS.contains(init)) {
      p.downloads.clear();
    }
    forms.setup = setup;
    p.initialize();
    if (p.model.is4247() && !p.proprinter && a.at(ID) == ID_2381 && a.at(FIRST) == 2) {
      forms.switchTo(Mode.EPSON_FX);
    }
  }

  /** The factory settings leave the emulation and the meaning of condensed as they are. */
  private static Setup factory(FormsPrinter forms) {
    Setup setup = Setup.read(forms.printer.context.profile());
    for (Option kept : List.of(Option.PROPRINTER, Option.AGM, Option.CONDENSED_IS_15_CPI)) {
      setup.set(kept, forms.setup.has(kept));
    }
    return setup;
  }

  private static void store(Ppds p, Setup setup, Args a, boolean addressed) {
    Macros macros = p.forms().macros;
    if (a.at(INIT) == SAVE_FACTORY && p.model.isS828()) {
      macros.saveAll(setup);
    } else if (a.at(INIT) >= SAVE_USER) {
      macros.save(setup);
      if (addressed && p.model.isS828()) {
        macros.startWith(a.at(START_MACRO));
      }
    }
  }

  private static void readFirst(Setup setup, Args a) {
    if (isGiven(a, FIRST)) {
      setup.set(Option.SILENT, a.bit(FIRST, 5));
      setup.set(Option.AUTO_CR, a.bit(FIRST, 4));
      setup.set(Option.AUTO_LF, a.bit(FIRST, 3));
      setup.setFormInches(a.bit(FIRST, 2) ? 12 : 11);
      setup.set(Option.SLASHED_ZERO, a.bit(FIRST, 1));
      setup.set(Option.CHARACTER_SET_1, !a.bit(FIRST, 0));
    }
  }

  private static void readSecond(Setup setup, Args a, Model model) {
    if (!isGiven(a, SECOND)) {
      return;
    }
    setup.setCodePage(a.bit(SECOND, 6) ? 850 : 437);
    setup.set(Option.SHORT_LINE, a.bit(SECOND, 1));
    if (!model.isS828()) {
      setup.set(Option.ONE_WAY, a.bit(SECOND, 5));
      setup.set(Option.NO_20_CPI, a.bit(SECOND, 4));
      setup.set(Option.GOTHIC, a.bit(SECOND, 3));
      setup.set(Option.SUPPRESS_BLANK_FORMS, a.bit(SECOND, 2));
    }
  }

  private static boolean isGiven(Args a, int index) {
    return index < a.size() && !a.bit(index, IGNORE_BIT);
  }
}
