package platen.hal.port;

/**
 * One host's line to the printer, where a port's thread meets the main loop. The port fills {@link
 * #received} and empties {@link #replies}; the loop does the opposite. Neither waits for the other.
 */
public final class Link {
  // Real-time commands are found this far behind bytes that the printer cannot take yet.
  private static final int RECEIVED_BYTES = 256 * 1024;
  private static final int REPLY_BYTES = 16 * 1024;

  /** How a link's jobs can be told apart. */
  public enum Kind {
    /** The host closes it, so silence alone need not mean that a job is over. */
    CONNECTION,
    /** Jobs follow each other with nothing but silence between them. */
    CABLE
  }

  private final String name;
  private final Kind kind;
  private final Runnable wakePort;
  private final ByteQueue received = new ByteQueue(RECEIVED_BYTES);
  private final ByteQueue replies = new ByteQueue(REPLY_BYTES);
  private volatile Signals signals = Signals.STARTING;
  private volatile PortSetup setup = PortSetup.AS_BOARD;
  private volatile long resetPlace = -1;
  private volatile int resets;
  private volatile boolean ended;
  private volatile boolean released;

  /** {@code wakePort} runs on the main loop whenever there is news for the port. */
  public Link(String name, Kind kind, Runnable wakePort) {
    this.name = name;
    this.kind = kind;
    this.wakePort = wakePort;
  }

  /** Returns the port and the host, for people. */
  public String name() {
    return name;
  }

  public Kind kind() {
    return kind;
  }

  public ByteQueue received() {
    return received;
  }

  public ByteQueue replies() {
    return replies;
  }

  /** The port says that nothing more will be received. */
  public void end() {
    ended = true;
  }

  public boolean ended() {
    return ended;
  }

  /** The port says that the host has just pulled the reset line. */
  public void reset() {
    int before = resets;
    resetPlace = received.tail();
    resets = before + 1;
  }

  /** Returns how often the host has asked for a reset. */
  public int resets() {
    return resets;
  }

  /** Returns where in the received bytes the last reset came. */
  public long resetPlace() {
    return resetPlace;
  }

  /** The loop has added replies. */
  public void flush() {
    wakePort.run();
  }

  /** The loop says what the port is to tell the host. */
  public void show(Signals next) {
    signals = next;
    wakePort.run();
  }

  public Signals signals() {
    return signals;
  }

  /** The loop passes on the settings that the printer has stored. */
  public void setUp(PortSetup next) {
    setup = next;
    wakePort.run();
  }

  public PortSetup setup() {
    return setup;
  }

  /** The loop has printed and answered everything on an ended link. */
  public void release() {
    released = true;
    wakePort.run();
  }

  public boolean released() {
    return released;
  }
}
