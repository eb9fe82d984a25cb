package platen.controller.symbol;

/** Data that a symbol cannot carry. The message is a whole sentence, meant for the user. */
public final class SymbolException extends Exception {
  private static final long serialVersionUID = 1;

  public SymbolException(String sentence) {
    super(sentence, null, false, false);
  }
}
