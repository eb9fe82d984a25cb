package platen.controller.language.form;

import platen.controller.language.Interpreter;
import platen.controller.language.table.Parser;

/**
 * Runs a {@link Parser} on a {@link MatrixPrinter}. A printer with several emulations makes a
 * parser for each, all on the one printer, and calls {@link #use} from the handler that switches:
 * form, position and pending line carry over. Extend it for macros and real-time commands.
 */
public class MatrixInterpreter implements Interpreter {
  private final MatrixPrinter printer;
  private Parser<?> parser;

  public MatrixInterpreter(MatrixPrinter printer, Parser<?> parser) {
    this.printer = printer;
    this.parser = parser;
  }

  /** Hands the bytes after the present command to another parser. */
  public final void use(Parser<?> next) {
    parser = next;
  }

  @Override
  public void accept(int b) {
    parser.accept(b);
  }

  @Override
  public void formFeed() {
    printer.formFeed();
  }

  @Override
  public void setTopOfForm() {
    printer.restartForm(0);
  }

  @Override
  public void endJob() {
    parser.endJob();
    printer.finishForm();
  }

  @Override
  public void discard() {
    parser.discard();
    printer.discard();
  }
}
