package platen.controller.language.table;

/**
 * Carries out a command.
 *
 * @param <S> the interpreter's state
 */
@FunctionalInterface
public interface Handler<S> {
  void handle(S state, Args args);
}
