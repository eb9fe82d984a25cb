package platen.api;

import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import platen.controller.firmware.Boards;
import platen.controller.panel.console.Names;
import platen.controller.panel.console.Refusal;
import platen.controller.panel.simulated.Cue;
import platen.controller.panel.simulated.Rig;
import platen.hal.config.BoardException;
import platen.hal.unit.Time;

/**
 * Platen's whole firmware on its simulated mechanism, for use in tests.
 *
 * <p>Time is virtual. Each method that acts on the printer returns once the printer has done all
 * that it can without further help, so a test needs no sleeps and always goes the same way. A
 * printer has no thread, socket or file, and need not be closed. Use each from one thread at a
 * time.
 *
 * <p>A bad argument throws {@link IllegalArgumentException}, and something that this printer cannot
 * do, or cannot do now, {@link IllegalStateException}.
 */
public final class VirtualPrinter {
  // The longest that a board allows: a test ends its jobs itself.
  private static final Map<String, String> DEFAULTS = Map.of("host.job_idle_s", "3600");

  private final Rig rig;

  private VirtualPrinter(Rig rig) {
    this.rig = rig;
  }

  /** Switches on a board, named as in {@code platen boards} or by the path of its file. */
  public static VirtualPrinter start(String board) {
    return start(board, Map.of());
  }

  /** The same, with values that replace the board's, such as {@code language.default=escp9}. */
  public static VirtualPrinter start(String board, Map<String, String> settings) {
    Map<String, String> overrides = new HashMap<>(DEFAULTS);
    overrides.putAll(settings);
    try {
      return new VirtualPrinter(new Rig(Boards.load(board, overrides)));
    } catch (BoardException e) {
      throw new IllegalArgumentException(e.getMessage(), e);
    }
  }

  /** Sends bytes, as over a connection that stays open. Those that do not fit wait their turn. */
  public void send(byte[] bytes) {
    act(() -> rig.send(bytes.clone()));
  }

  /** Ends the job, as closing the connection does. Its uncut paper becomes a page. */
  public void endJob() {
    act(rig::hangUp);
  }

  /** Sends a whole job. */
  public void print(byte[] job) {
    rig.send(job.clone());
    endJob();
  }

  /** Starts a trouble now. It lasts until it is mended. */
  public void inject(Trouble trouble) {
    act(() -> rig.inject(Names.of(trouble), Cue.NOW));
  }

  /** Starts a trouble once so much more paper has passed the head. */
  public void injectAfterPaper(Trouble trouble, double millimetres) {
    act(() -> rig.inject(Names.of(trouble), new Cue(millimetres, null, null)));
  }

  /** Starts a trouble so long after the next job begins. */
  public void injectIntoNextJob(Trouble trouble, Duration delay) {
    double seconds = Time.toSeconds(delay.toNanos());
    act(() -> rig.inject(Names.of(trouble), new Cue(null, seconds, null)));
  }

  /** Takes a trouble's cause away, or calls off one that has not begun. */
  public void mend(Trouble trouble) {
    act(() -> rig.mend(Names.of(trouble)));
  }

  /** Presses a key of the operator panel. */
  public void press(Key key) {
    act(() -> rig.press(platen.controller.panel.console.Key.valueOf(key.name())));
  }

  /** Takes the receipt that a presenter offers, if there is one. */
  public void takeReceipt() {
    act(rig::takeReceipt);
  }

  /** Lets exactly so much virtual time pass, as for a presenter's timer. */
  public void advance(Duration time) {
    rig.runFor(time.toNanos());
  }

  public Status status() {
    return new Status(rig.console().status());
  }

  /** Returns every page that has left the printer, oldest first. */
  public List<Page> pages() {
    return rig.leaves().stream().map(Page::new).toList();
  }

  /** Returns the paper that is still in the printer, down to the head. */
  public Page pageInProgress() {
    return new Page(rig.peek());
  }

  /** Returns the bytes that the printer has sent to its host since the last call. */
  public byte[] takeReplies() {
    return rig.takeReplies();
  }

  /** Returns each breach of the mechanism's limits so far. A sound printer has none. */
  public List<String> violations() {
    return rig.violations();
  }

  /** Returns what was odd about the jobs so far, such as a parameter out of range. */
  public List<String> warnings() {
    return rig.warnings();
  }

  /** Returns the commands so far that the language does not have, each with its offset. */
  public List<String> unknownCommands() {
    return rig.unknownCommands();
  }

  private void act(Runnable action) {
    try {
      action.run();
    } catch (Refusal refusal) {
      throw refusal.reason() == Refusal.Reason.BAD_REQUEST
          ? new IllegalArgumentException(refusal.getMessage(), refusal)
          : new IllegalStateException(refusal.getMessage(), refusal);
    }
    rig.settle();
  }
}
