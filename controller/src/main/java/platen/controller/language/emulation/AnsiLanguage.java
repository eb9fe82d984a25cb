package platen.controller.language.emulation;

import java.util.List;
import platen.controller.charset.CodePage;
import platen.controller.language.Context;
import platen.controller.language.Interpreter;
import platen.controller.language.Language;
import platen.controller.language.ansi.AnsiEmulation;
import platen.controller.language.forms.Mode;
import platen.controller.language.forms.Model;
import platen.controller.language.forms.Setup;
import platen.controller.language.table.Syntax;
import platen.hal.board.Profile;

/** A forms printer that starts in its {@link AnsiEmulation}. */
public final class AnsiLanguage implements Language {
  @Override
  public String name() {
    return "ansi";
  }

  @Override
  public String title() {
    return "ANSI X3.64";
  }

  @Override
  public void checkSettings(Profile profile) {
    Setup.read(profile);
    CodePage.atPowerOn(profile);
    AnsiEmulation.checkSettings(profile);
  }

  @Override
  public Interpreter start(Context context) {
    return new FormsInterpreter(context, Mode.ANSI);
  }

  @Override
  public List<Syntax> commands(Profile profile) {
    return FormsInterpreter.commands(Model.of(profile), Mode.ANSI);
  }
}
