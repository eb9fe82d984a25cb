package platen.hal.port;

/** The printer, as its ports see it. Any thread may call, and no call blocks. */
public interface Exchange {
  /** Hands over the link to a new host. */
  void connect(Link link);

  /** Tells that a link has received something, ended or been reset. */
  void wake();
}
