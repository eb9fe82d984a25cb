package platen.controller.job;

/** Hears how an interpreter reads a stream. Offsets count from the start of the job. */
public interface Tracer {
  /** The bytes from {@code start} up to but without {@code end} were one command. */
  void command(long start, long end, String code, String meaning);

  /** The byte at {@code offset} was text. */
  void text(long offset);
}
