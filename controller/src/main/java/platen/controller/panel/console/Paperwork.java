package platen.controller.panel.console;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a simulator knows of a job, and real pins do not. Main loop only. */
public interface Paperwork {
  /** Returns how many sheets have left the printer so far. */
  int pages();

  List<String> violations();

  /** Returns where the job's files go, or null while it has none. */
  @Nullable Path folder();

  /** Returns whether all of them are written. */
  boolean saved();
}
