package platen.api;

import static platen.hal.config.Spelling.nameOf;

import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import platen.controller.firmware.Boards;
import platen.controller.panel.console.Refusal;
import platen.controller.panel.simulated.Cue;
import platen.controller.panel.simulated.ScriptedPrinter;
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

  private final ScriptedPrinter printer;

  private VirtualPrinter(ScriptedPrinter printer) {
    this.printer = printer;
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
      return new VirtualPrinter(new ScriptedPrinter(Boards.load(board, overrides)));
    } catch (BoardException e) {
      throw new IllegalArgumentException(e.getMessage(), e);
    }
  }

  /** Sends bytes, as over a connection that stays open. Those that do not fit wait their turn. */
  public void send(byte[] bytes) {
    act(() -> printer.send(bytes.clone()));
  }

  /** Ends the job, as closing the connection does. Its uncut paper becomes a page. */
  public void endJob() {
    act(printer::hangUp);
  }

  /** Sends a whole job. */
  public void print(byte[] job) {
    printer.send(job.clone());
    endJob();
  }

  /** Starts a fault now. It lasts until it is mended. */
  public void inject(Fault fault) {
    act(() -> printer.inject(nameOf(fault), Cue.NOW));
  }

  /** Starts a fault once so much more paper has passed the head. */
  public void injectAfterPaper(Fault fault, double millimetres) {
    act(() -> printer.inject(nameOf(fault), new Cue(millimetres, null, null)));
  }

  /** Starts a fault so long after the next job begins. */
  public void injectIntoNextJob(Fault fault, Duration delay) {
    double seconds = Time.toSeconds(delay.toNanos());
    act(() -> printer.inject(nameOf(fault), new Cue(null, seconds, null)));
  }

  /** Takes a fault's cause away, or calls off one that has not begun. */
  public void mend(Fault fault) {
    act(() -> printer.mend(nameOf(fault)));
  }

  /** Presses a key of the operator panel. */
  public void press(Key key) {
    act(() -> printer.press(platen.controller.panel.console.Key.valueOf(key.name())));
  }

  /** Takes the receipt that a presenter offers, if there is one. */
  public void takeReceipt() {
    act(printer::takeReceipt);
  }

  /** Lets exactly so much virtual time pass, as for a presenter's timer. */
  public void advance(Duration time) {
    printer.runFor(time.toNanos());
  }

  public Status status() {
    return new Status(printer.console().status());
  }

  /** Returns every page that has left the printer, oldest first. */
  public List<Page> pages() {
    return printer.sheets().stream().map(Page::new).toList();
  }

  /** Returns the paper that is still in the printer, down to the head. */
  public Page pageInProgress() {
    return new Page(printer.peek());
  }

  /** Returns the bytes that the printer has sent to its host since the last call. */
  public byte[] takeReplies() {
    return printer.takeReplies();
  }

  /** Returns each breach of the mechanism's limits so far. A sound printer has none. */
  public List<String> violations() {
    return printer.violations();
  }

  /** Returns what was odd about the jobs so far, such as a parameter out of range. */
  public List<String> warnings() {
    return printer.warnings();
  }

  /** Returns the commands so far that the language does not have, each with its offset. */
  public List<String> unknownCommands() {
    return printer.unknownCommands();
  }

  private void act(Runnable action) {
    try {
      action.run();
    } catch (Refusal refusal) {
      throw refusal.reason() == Refusal.Reason.BAD_REQUEST
          ? new IllegalArgumentException(refusal.getMessage(), refusal)
          : new IllegalStateException(refusal.getMessage(), refusal);
    }
    printer.settle();
  }
}
