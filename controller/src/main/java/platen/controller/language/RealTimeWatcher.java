package platen.controller.language;

/** Picks the real-time commands off one host's bytes as they arrive, and carries them out. */
@FunctionalInterface
public interface RealTimeWatcher {
  /** No real-time command is longer. */
  int LONGEST_COMMAND = 16;

  /**
   * Sees the next byte, long before the interpreter does and even while the printer is off line.
   *
   * @return the length of the real-time command that it completes, if that leaves nothing for the
   *     interpreter to do; else 0
   */
  int arrived(int b);
}
