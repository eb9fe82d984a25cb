package platen.controller.job;

import java.util.ArrayList;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Where the interpreter is in the current job, and what was odd about the job so far. It keeps the
 * first few hundred notes and counts the rest.
 */
public final class JobLog {
  private static final int MAX_NOTES = 200;
  private static final int MAX_BYTES_SHOWN = 16;
  private static final HexFormat HEX = HexFormat.ofDelimiter(" ").withUpperCase();

  /**
   * A command that the language does not have.
   *
   * @param bytes its first bytes, in hexadecimal
   */
  public record Unknown(long offset, String command, String bytes) {
    /** Returns it in words, as warnings are. */
    public String describe() {
      return "offset " + offset + ": " + command + " (" + bytes + ")";
    }
  }

  private static final class Warning {
    private final String place;
    private long times;

    Warning(String place) {
      this.place = place;
    }
  }

  private final Map<String, Warning> warnings = new LinkedHashMap<>();
  private final List<Unknown> unknown = new ArrayList<>();
  private long notKept;
  private long offset = -1;
  private long commandOffset;
  private boolean commandOpen;
  private @Nullable Tracer tracer;

  /** Counts one more byte as handed to the interpreter. */
  public void advance() {
    offset++;
  }

  /** Returns the offset of the byte that the interpreter has in hand. */
  public long offset() {
    return offset;
  }

  /** Notes where the command in hand began, which is the place that warnings name. */
  public void commandBeginsAt(long start) {
    commandOffset = start;
  }

  public long commandOffset() {
    return commandOffset;
  }

  /** Notes whether the bytes so far end inside a command, which makes a port wait longer. */
  public void setCommandOpen(boolean open) {
    commandOpen = open;
  }

  public boolean commandOpen() {
    return commandOpen;
  }

  /** Warns about the command in hand. A message that repeats is kept once and counted. */
  public void warn(String message) {
    note(message, true);
  }

  /** Warns about something that has no place in the stream. */
  public void warnOfPrinter(String message) {
    note(message, false);
  }

  /** Reports the command in hand as unknown. {@code bytes} need hold only its beginning. */
  public void unknown(String command, byte[] bytes, int length) {
    if (unknown.size() == MAX_NOTES) {
      notKept++;
    } else {
      String shown = HEX.formatHex(bytes, 0, Math.min(length, MAX_BYTES_SHOWN));
      unknown.add(new Unknown(commandOffset, command, shown));
    }
  }

  public List<String> warnings() {
    List<String> lines = new ArrayList<>();
    warnings.forEach(
        (message, warning) ->
            lines.add(
                warning.place
                    + message
                    + (warning.times > 1 ? " (" + warning.times + " times)" : "")));
    if (notKept > 0) {
      lines.add(notKept + " further warnings and unknown commands are not listed");
    }
    return lines;
  }

  public List<Unknown> unknownCommands() {
    return List.copyOf(unknown);
  }

  /** Starts afresh for the next job. */
  public void clear() {
    warnings.clear();
    unknown.clear();
    notKept = 0;
    offset = -1;
    commandOffset = 0;
    commandOpen = false;
  }

  /** Returns who listens to the reading of the stream. Describe commands only if someone does. */
  public @Nullable Tracer tracer() {
    return tracer;
  }

  public void traceTo(Tracer listener) {
    tracer = listener;
  }

  private void note(String message, boolean placed) {
    Warning warning = warnings.get(message);
    if (warning == null && warnings.size() < MAX_NOTES) {
      warning = new Warning(placed ? "offset " + commandOffset + ": " : "");
      warnings.put(message, warning);
    }
    if (warning == null) {
      notKept++;
    } else {
      warning.times++;
    }
  }
}
