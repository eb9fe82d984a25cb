package platen.controller.language.emulation;

import java.util.List;
import platen.controller.language.Context;
import platen.controller.language.Interpreter;
import platen.controller.language.Language;
import platen.controller.language.escp.EscpLanguage;
import platen.controller.language.escp.Level;
import platen.controller.language.forms.Mode;
import platen.controller.language.forms.Model;
import platen.controller.language.table.Syntax;
import platen.hal.board.Profile;

/** 9-pin ESC/P: a forms printer's own FX dialect, and on any other board Epson's language. */
public final class NinePinLanguage implements Language {
  private final Language epson = new EscpLanguage(Level.NINE_PIN);

  @Override
  public String name() {
    return epson.name();
  }

  @Override
  public String title() {
    return epson.title();
  }

  @Override
  public void checkSettings(Profile profile) {
    epson.checkSettings(profile);
  }

  @Override
  public Interpreter start(Context context) {
    return Model.of(context.profile()).isFormsPrinter()
        ? new FormsInterpreter(context, Mode.EPSON_FX)
        : epson.start(context);
  }

  @Override
  public List<Syntax> commands(Profile profile) {
    Model model = Model.of(profile);
    return model.isFormsPrinter()
        ? FormsInterpreter.commands(model, Mode.EPSON_FX)
        : epson.commands(profile);
  }
}
