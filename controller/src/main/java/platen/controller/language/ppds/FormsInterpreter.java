package platen.controller.language.ppds;

import org.jspecify.annotations.Nullable;
import platen.controller.language.Context;
import platen.controller.language.form.MatrixInterpreter;
import platen.controller.language.form.MatrixPrinter;
import platen.controller.language.industrial.FormsPrinter;
import platen.controller.language.industrial.Mode;
import platen.controller.language.industrial.Personality;
import platen.controller.language.industrial.Setup.Option;
import platen.controller.language.table.CommandTable;
import platen.controller.language.table.Parser;

/**
 * PPDS and the FX dialect on one printer, with a switch between them that keeps form and position.
 */
public final class FormsInterpreter extends MatrixInterpreter {
  /** An emulation and the parser that feeds it. */
  private record Side<S extends Personality>(S state, Parser<S> parser) {
    Side(S state, CommandTable<S> table) {
      this(state, new Parser<>(state, table, state.forms().printer.context.log()));
    }
  }

  private final FormsPrinter forms;
  private final Side<?> home;
  private @Nullable Side<?> other;
  private Side<?> active;

  private FormsInterpreter(Side<?> home) {
    super(home.state.forms().printer, home.parser);
    this.home = home;
    active = home;
    forms = home.state.forms();
    forms.onSwitch(this::select);
  }

  static FormsInterpreter powerOn(Context context, boolean epson) {
    FormsInterpreter interpreter =
        new FormsInterpreter(side(new FormsPrinter(new MatrixPrinter(context)), epson));
    interpreter.initialize();
    return interpreter;
  }

  /** Returns a Proprinter with AGM on, for another language to lend its printer to as it stands. */
  public static FormsInterpreter guest(MatrixPrinter printer) {
    FormsInterpreter interpreter = new FormsInterpreter(side(new FormsPrinter(printer), false));
    interpreter.forms.setup.set(Option.AGM, true);
    interpreter.select(Mode.PROPRINTER);
    return interpreter;
  }

  /** Takes the emulation in use to its power-on state. */
  public void initialize() {
    active.state.initialize();
  }

  public boolean betweenCommands() {
    return active.parser.betweenCommands();
  }

  /** Hands the bytes after the present command to an emulation. */
  public void select(Mode mode) {
    boolean homeIsEpson = home.state instanceof Fx;
    if (mode == Mode.DEFAULT || (mode == Mode.EPSON_FX) == homeIsEpson) {
      active = home;
    } else {
      other = other == null ? side(forms, !homeIsEpson) : other;
      active = other;
    }
    if (active.state instanceof Ppds ppds) {
      ppds.proprinter =
          mode == Mode.DEFAULT ? forms.setup.has(Option.PROPRINTER) : mode == Mode.PROPRINTER;
    }
    active.state.resume();
    use(active.parser);
  }

  @Override
  public void statusChanged() {
    forms.messages.statusChanged();
  }

  @Override
  public void endJob() {
    active.parser.endJob();
    forms.barCodeMode.endSymbol();
    forms.barCodeMode.leave();
    super.endJob();
  }

  @Override
  public void discard() {
    forms.barCodeMode.leave();
    super.discard();
  }

  private static Side<?> side(FormsPrinter forms, boolean epson) {
    return epson
        ? new Side<>(new Fx(forms), FxCommands.table(forms.model))
        : new Side<>(new Ppds(forms), Ppds.table(forms.model));
  }
}
