package platen.controller.language.ipds.stream;

/** Takes data that may be split between commands at any byte. */
public interface Sink {
  void accept(int b) throws IpdsException;
}
