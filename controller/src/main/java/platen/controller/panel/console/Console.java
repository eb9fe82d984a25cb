package platen.controller.panel.console;

import static platen.hal.config.Spelling.nameOf;

import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;
import platen.controller.firmware.Firmware;
import platen.controller.firmware.JobWatcher;
import platen.controller.language.Context;
import platen.controller.language.Interpreter;
import platen.controller.line.Action;
import platen.controller.panel.service.HexDump;
import platen.controller.panel.service.SelfTest;
import platen.controller.panel.service.Typewriter;
import platen.controller.status.Condition;
import platen.hal.port.Link;
import platen.hal.unit.Time;

/**
 * All that an operator can see and do, on real or simulated hardware. Main loop only: other threads
 * post their calls, and get back views that never change.
 */
public final class Console {
  static final String SOURCE = "panel";

  // A host gets its turn by sending something.
  private static final byte[] KNOCK = {' '};

  private final Firmware firmware;
  private final Context context;
  private final History history = new History();
  private final Inbox inbox;
  private final Counters counters;
  private @Nullable Job current;
  private @Nullable Capture capture;
  private boolean hexDump;

  /** Starts following the firmware's jobs. */
  public Console(Firmware firmware) {
    this.firmware = firmware;
    context = firmware.context();
    inbox = new Inbox(firmware.hosts());
    counters = new Counters(firmware);
    firmware.watchJobs(new Watcher());
  }

  /** Takes its turn in each round of the main loop, and returns when it wants the next. */
  public long poll(long now) {
    counters.watchFaults();
    if (current != null && capture != null) {
      current.setSize(capture.count());
    }
    return inbox.run() ? now : Time.NEVER;
  }

  public StatusView status() {
    return StatusView.of(firmware, hexDump, current == null ? null : current.id());
  }

  public PrinterView printer() {
    return PrinterView.of(firmware);
  }

  public Totals totals() {
    return counters.totals();
  }

  public History history() {
    return history;
  }

  /** Returns the job that has the printer. */
  public @Nullable Job current() {
    return current;
  }

  /**
   * Queues a job, or refuses if too much is waiting. Nobody may change {@code bytes} afterwards.
   */
  public Job print(String name, byte[] bytes) {
    Job job = queue(name, bytes, false);
    job.setSize(bytes.length);
    history.keep(job, bytes);
    return job;
  }

  /** Presses a key, or refuses if it can do nothing now. */
  public void press(Key key) {
    if (!key.fits(context.profile())) {
      throw notPossible("A printer with a roll has no " + nameOf(key) + " key.");
    }
    switch (key) {
      case ONLINE, OFFLINE -> context.status().set(Condition.PAUSED, key == Key.OFFLINE);
      case FEED -> firmware.pressFeed();
      case FORM_FEED -> paperHandler().formFeed();
      case TOP_OF_FORM -> {
        paperHandler().setTopOfForm();
        // The language knows nothing of lines that the FEED key has fed.
        context.lines().perform(Action.END_FORM);
      }
      case PARK, LOAD -> {
        requireNoJob();
        context.lines().perform(key == Key.PARK ? Action.PARK : Action.LOAD);
      }
      case CANCEL -> cancel();
      case RECOVER -> firmware.recover();
      case SELF_TEST -> queue("Self-test", KNOCK, true);
      case HEX_DUMP_ON, HEX_DUMP_OFF -> hexDump = key == Key.HEX_DUMP_ON;
    }
  }

  private Job queue(String name, byte[] bytes, boolean selfTest) {
    inbox.requireRoom(bytes.length);
    Job job = history.add(name, SOURCE);
    inbox.add(new Inbox.Item(job, ByteBuffer.wrap(bytes), selfTest));
    return job;
  }

  private void cancel() {
    if (current != null) {
      current.cancel();
      inbox.drop(current);
    }
    firmware.hosts().skipRestOfJob();
    firmware.clearBuffers();
  }

  /** Returns who moves the paper for a key, unless that would cut into a job's own moves. */
  private Interpreter paperHandler() {
    requireWorking();
    Interpreter reader = firmware.input().reader();
    boolean held = firmware.input().idle() || context.status().is(Condition.PAUSED);
    if (!held || reader.busy() || context.lines().full()) {
      throw notPossible("The printer is busy. Take it off line, or wait for the job to end.");
    }
    return reader;
  }

  private void requireNoJob() {
    requireWorking();
    if (current != null || context.lines().full()) {
      throw notPossible("The printer is busy. Wait for the job to end, or cancel it.");
    }
  }

  private void requireWorking() {
    if (context.status().faulted()) {
      throw notPossible(context.status().faults().iterator().next().sentence());
    }
  }

  private static Refusal notPossible(String why) {
    return new Refusal(Refusal.Reason.NOT_POSSIBLE, why);
  }

  private final class Watcher implements JobWatcher {
    @Override
    public void began(Link link) {
      Inbox.Item own = inbox.on(link);
      Job job = own == null ? history.add("", link.name()) : own.job();
      job.begin(now());
      current = job;
      capture = own == null ? new Capture(History.MAX_JOB_BYTES) : null;
      if (own != null && own.selfTest()) {
        firmware.input().divert(new SelfTest(typewriter(), printer().settings()));
      } else if (hexDump) {
        firmware.input().divert(new HexDump(typewriter()));
      }
    }

    @Override
    public void received(int b) {
      counters.countByte();
      if (capture != null) {
        capture.add(b);
      }
    }

    @Override
    public void ended() {
      Job job = current;
      if (job == null) {
        return;
      }
      job.end(now(), context.log());
      counters.countJob(job.state() == JobView.State.CANCELLED);
      if (capture != null) {
        job.setSize(capture.count());
        if (capture.whole()) {
          history.keep(job, capture.kept());
        }
      }
      current = null;
      capture = null;
    }

    private Typewriter typewriter() {
      return new Typewriter(context.profile(), context.lines());
    }

    private long now() {
      return firmware.devices().hardware().clock().nanos();
    }
  }
}
