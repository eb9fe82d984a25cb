package platen.controller.language.ansi;

import java.util.List;
import platen.controller.language.Context;
import platen.controller.language.Interpreter;
import platen.controller.language.Language;
import platen.controller.language.form.MatrixPrinter;
import platen.controller.language.table.CommandTable;
import platen.controller.language.table.Parser;
import platen.controller.language.table.Syntax;
import platen.hal.board.Profile;

/** ANSI X3.64 as the Printronix S828 speaks it. */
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
    Settings.read(profile);
  }

  @Override
  public Interpreter start(Context context) {
    Ansi state = new Ansi(new MatrixPrinter(context));
    return new AnsiInterpreter(state, new Parser<>(state, table(), context.log()));
  }

  @Override
  public List<Syntax> commands(Profile profile) {
    return table().syntax();
  }

  private static CommandTable<Ansi> table() {
    CommandTable<Ansi> table = new CommandTable<>();
    RenditionCommands.addTo(table);
    MoveCommands.addHorizontalTo(table);
    MoveCommands.addVerticalTo(table);
    Tabs.addTo(table);
    FormatUnit.addTo(table);
    ControlCommands.addTo(table);
    DotGraphics.addTo(table);
    BarCodes.addTo(table);
    ControlCommands.addUnknownTo(table);
    return table;
  }
}
