package platen.controller.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import platen.controller.state.StateFolder;
import platen.controller.state.StateStore;

/** The option that gives the printer a memory. */
final class StateOption implements AutoCloseable {
  @Option(
      names = "--state",
      paramLabel = "DIR",
      description = "Keeps stored logos, memory switches and settings here between runs.")
  private @Nullable Path path;

  private @Nullable StateFolder folder;

  /** Opens the store. {@code complaints} hears of damaged files and failed writes. */
  StateStore open(Consumer<String> complaints) throws IOException {
    if (path == null) {
      return new StateStore();
    }
    folder = new StateFolder(path, complaints);
    return folder.store();
  }

  /** Waits until all is written. */
  @Override
  public void close() {
    if (folder != null) {
      folder.close();
      folder = null;
    }
  }
}
