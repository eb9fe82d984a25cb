package platen.controller.line;

/** One slot of the {@link LineQueue}. Its action says which of the other parts count. */
public final class LineBuffer {
  // A slot that once held a whole page gives the memory back.
  private static final int MAX_KEPT_BYTES = 128 * 1024;

  private final TextLine text = new TextLine();
  private Band band = new Band();
  private Action action = Action.FEED;
  private long amount;
  private Runnable callback = LineBuffer::nothing;

  LineBuffer() {}

  public Action action() {
    return action;
  }

  public long amount() {
    return amount;
  }

  public Band band() {
    return band;
  }

  public TextLine text() {
    return text;
  }

  public Runnable callback() {
    return callback;
  }

  void set(Action newAction, long newAmount) {
    action = newAction;
    amount = newAmount;
  }

  void setCallback(Runnable newCallback) {
    callback = newCallback;
  }

  long bytes() {
    return action == Action.PRINT ? (band.dots.width() / 8L + 8) * band.dots.height() : 0;
  }

  void release() {
    if (bytes() > MAX_KEPT_BYTES) {
      band = new Band();
    }
    callback = LineBuffer::nothing;
  }

  private static void nothing() {}
}
