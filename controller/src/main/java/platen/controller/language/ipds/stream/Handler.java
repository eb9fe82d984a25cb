package platen.controller.language.ipds.stream;

/**
 * Carries out one row of a table.
 *
 * @param <S> what it acts on
 */
public interface Handler<S> {
  /** The parameters are valid only until the next row is read. */
  void handle(S state, Fields parameters) throws IpdsException;
}
