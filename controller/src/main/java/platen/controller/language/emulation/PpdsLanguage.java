package platen.controller.language.emulation;

import java.util.List;
import platen.controller.charset.CodePage;
import platen.controller.language.Context;
import platen.controller.language.Interpreter;
import platen.controller.language.Language;
import platen.controller.language.forms.Mode;
import platen.controller.language.forms.Model;
import platen.controller.language.forms.Setup;
import platen.controller.language.table.Syntax;
import platen.hal.board.Profile;

/** IBM's Personal Printer Data Stream, as the board's printer speaks it. */
public final class PpdsLanguage implements Language {
  @Override
  public String name() {
    return "ppds";
  }

  @Override
  public String title() {
    return "IBM PPDS (Proprinter)";
  }

  @Override
  public void checkSettings(Profile profile) {
    Setup.read(profile);
    CodePage.atPowerOn(profile);
  }

  @Override
  public Interpreter start(Context context) {
    return new FormsInterpreter(context, Mode.PROPRINTER);
  }

  @Override
  public List<Syntax> commands(Profile profile) {
    return FormsInterpreter.commands(Model.of(profile), Mode.PROPRINTER);
  }
}
