package platen.controller.language.ipds.stream;

/** Decides on the exceptions that have an alternate action, such as using the default font. */
public interface Alternates {
  /** Returns if the caller is to take the alternate action, and throws if the host forbade that. */
  void allow(Sense sense) throws IpdsException;
}
