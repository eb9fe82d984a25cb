package platen.controller.panel.console;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A job at one moment, for any thread. The components are fields of the JSON API: add to them, but
 * never rename one.
 *
 * @param received when the panel first knew of it, as in ISO 8601
 * @param seconds how long it had the printer, once it has ended
 * @param pages null on real pins, where nothing counts the paper
 * @param replies the printer's answers to an upload, in hexadecimal; null for other hosts' jobs
 */
public record JobView(
    long id,
    State state,
    String name,
    String source,
    String received,
    long bytes,
    @Nullable Double seconds,
    @Nullable Integer pages,
    List<String> warnings,
    List<String> unknownCommands,
    List<String> violations,
    @Nullable String replies) {

  /** How far a job has got. It is done once its files are written too. */
  public enum State {
    WAITING,
    PRINTING,
    DONE,
    CANCELLED
  }
}
