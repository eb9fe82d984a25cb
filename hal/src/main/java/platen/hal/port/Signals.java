package platen.hal.port;

/**
 * What a port tells its host apart from replies.
 *
 * @param busy whether the host should stop sending
 */
public record Signals(boolean busy, boolean online, boolean paperEnd, boolean fault) {
  /** Before the main loop has spoken. */
  static final Signals STARTING = new Signals(true, false, false, false);

  private static final Signals[] ALL = new Signals[16];

  static {
    for (int i = 0; i < ALL.length; i++) {
      ALL[i] = new Signals((i & 1) != 0, (i & 2) != 0, (i & 4) != 0, (i & 8) != 0);
    }
  }

  /** Returns a shared instance, since busy changes all through a job. */
  public static Signals of(boolean busy, boolean online, boolean paperEnd, boolean fault) {
    return ALL[(busy ? 1 : 0) | (online ? 2 : 0) | (paperEnd ? 4 : 0) | (fault ? 8 : 0)];
  }
}
