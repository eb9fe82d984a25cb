package platen.controller.language.ansi;

import platen.controller.language.form.MatrixInterpreter;
import platen.controller.language.table.Parser;

/** Hands the parser the 7-bit form of each control, so that the table needs no other. */
final class AnsiInterpreter extends MatrixInterpreter {
  private final Ansi state;
  private final Parser<Ansi> parser;

  AnsiInterpreter(Ansi state, Parser<Ansi> parser) {
    super(state.printer, parser);
    this.state = state;
    this.parser = parser;
  }

  @Override
  public void accept(int b) {
    if (!Codes.isC1(b) || state.characterSet2) {
      parse(b);
    } else if (state.eightBitControls) {
      parse(Codes.ESC);
      parse(Codes.sevenBitForm(b));
    }
  }

  @Override
  public void formFeed() {
    state.endRun();
    super.formFeed();
    state.cursor.settle();
  }

  @Override
  public void endJob() {
    parser.endJob();
    if (state.graphics.isActive()) {
      state.warn("the job ended inside dot graphics");
    }
    state.endRun();
    state.graphics.endJob();
    state.cursor.restoreMargin();
    super.endJob();
  }

  @Override
  public void discard() {
    state.graphics.discard();
    state.barCodes.discard();
    state.cursor.restoreMargin();
    super.discard();
  }

  private void parse(int b) {
    if (b < ' ' && b != Codes.NUL) {
      state.endRun();
    }
    parser.accept(b);
    state.cursor.settle();
  }
}
