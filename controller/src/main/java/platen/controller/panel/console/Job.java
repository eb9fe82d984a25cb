package platen.controller.panel.console;

import java.nio.file.Path;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.HexFormat;
import java.util.List;
import org.jspecify.annotations.Nullable;
import platen.controller.job.JobLog;
import platen.hal.unit.Time;

/** One entry of the job history. Main loop only. */
public final class Job {
  private static final int MAX_NOTES = 20;
  private static final int MAX_REPLY_BYTES = 4096;
  private static final HexFormat HEX = HexFormat.ofDelimiter(" ").withUpperCase();

  private final long id;
  private final String name;
  private final String source;
  private final Instant received = Instant.now().truncatedTo(ChronoUnit.SECONDS);
  private JobView.State state = JobView.State.WAITING;
  private byte @Nullable [] bytes;
  private long size;
  private @Nullable Capture replies;
  private @Nullable Paperwork paperwork;
  private long began;
  private @Nullable Double seconds;
  private List<String> warnings = List.of();
  private List<String> unknownCommands = List.of();

  Job(long id, String name, String source) {
    this.id = id;
    this.name = name;
    this.source = source;
  }

  public long id() {
    return id;
  }

  /** Returns all its bytes, which nobody may change, or null if they are not kept. */
  public byte @Nullable [] bytes() {
    return bytes;
  }

  /** Returns the folder of its files, if a simulator has made one. */
  public @Nullable Path folder() {
    return paperwork == null ? null : paperwork.folder();
  }

  public void attach(Paperwork work) {
    paperwork = work;
  }

  public JobView view() {
    boolean saving = state == JobView.State.DONE && paperwork != null && !paperwork.saved();
    return new JobView(
        id,
        saving ? JobView.State.PRINTING : state,
        name,
        source,
        received.toString(),
        size,
        seconds,
        paperwork == null ? null : paperwork.pages(),
        warnings,
        unknownCommands,
        paperwork == null ? List.of() : paperwork.violations(),
        replies == null ? null : HEX.formatHex(replies.kept()));
  }

  void keep(byte @Nullable [] content) {
    bytes = content;
  }

  void setSize(long count) {
    size = count;
  }

  /** Returns where the printer's answers go. Only an upload's are collected. */
  Capture replies() {
    if (replies == null) {
      replies = new Capture(MAX_REPLY_BYTES);
    }
    return replies;
  }

  JobView.State state() {
    return state;
  }

  boolean over() {
    return seconds != null;
  }

  void begin(long now) {
    began = now;
    state = JobView.State.PRINTING;
  }

  void cancel() {
    state = JobView.State.CANCELLED;
  }

  /** Ends it, with what {@code log} says of it. */
  void end(long now, JobLog log) {
    seconds = StatusView.rounded(Time.toSeconds(now - began));
    state = state == JobView.State.CANCELLED ? state : JobView.State.DONE;
    warnings = log.warnings().stream().limit(MAX_NOTES).toList();
    unknownCommands =
        log.unknownCommands().stream().limit(MAX_NOTES).map(JobLog.Unknown::describe).toList();
  }
}
