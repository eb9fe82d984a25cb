package platen.controller.language.ipds.stream;

/** Takes data that may be split between commands at any byte. */
public interface Sink {
  void accept(int b) throws IpdsException;

  /** Does a piece of what the last byte asked for. No byte may come until this returns false. */
  default boolean resume() throws IpdsException {
    return false;
  }
}
