package platen.controller.cli;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.tinylog.Logger;

/**
 * Turns SIGTERM and Ctrl-C into an orderly stop. The process ends when the command has tidied up,
 * and with the command's own exit status, since being stopped is how a printer's run ends.
 */
final class StopSignal {
  private static final long PATIENCE_SECONDS = 60;

  private final CompletableFuture<Integer> status = new CompletableFuture<>();
  private final Thread hook = new Thread(this::stopAndWait, "platen-stop");
  private volatile Runnable stop = () -> {};

  /** From now on, a signal runs {@code action} on another thread. */
  void calls(Runnable action) {
    stop = action;
    Runtime.getRuntime().addShutdownHook(hook);
  }

  /** The command has tidied up. */
  void finished(int exitStatus) {
    status.complete(exitStatus);
    try {
      Runtime.getRuntime().removeShutdownHook(hook);
    } catch (IllegalStateException alreadyRunning) {
      Logger.trace("Stopped by a signal");
    }
  }

  private void stopAndWait() {
    stop.run();
    int exitStatus =
        status.completeOnTimeout(Exit.FAILED, PATIENCE_SECONDS, TimeUnit.SECONDS).join();
    Runtime.getRuntime().halt(exitStatus);
  }
}
