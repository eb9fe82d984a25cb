package platen.hal.pi;

import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.tinylog.Logger;
import platen.hal.board.Board;
import platen.hal.device.Devices;
import platen.hal.io.Hardware;
import platen.hal.timeline.Player;

/**
 * The Raspberry Pi that this process runs on. Once it plays, a signal, an uncaught exception in any
 * thread and a failed SPI message each make every output safe.
 */
public final class Pi implements AutoCloseable {
  // After a signal the owner may stop in its own way, if it is quick.
  private static final long GRACE_MILLIS = 200;

  private final Hardware hardware;
  private final Consumer<String> warnings;
  private final CompletableFuture<Boolean> closing = new CompletableFuture<>();
  private final Thread onSignal = new Thread(this::signalled, "platen-safe");
  private final Thread.UncaughtExceptionHandler formerHandler =
      Thread.getDefaultUncaughtExceptionHandler();
  private volatile @Nullable Player player;
  private @Nullable PlayerThread thread;

  Pi(Plugins plugins, PiModel model, Consumer<String> warnings) {
    this.warnings = warnings;
    hardware = new Pi4jHardware(plugins, model, this::shutDown);
  }

  /**
   * Checks that this is a Pi that is set up for the board, and opens its GPIO chip.
   *
   * @param warnings hears of what is less than ideal, but safe
   * @throws NotReadyException if it is not
   */
  public static Pi open(Board board, Consumer<String> warnings) {
    PiModel model = new StartChecks(Path.of("/"), board, warnings).pass();
    return new Pi(new LinuxPlugins(), model, warnings);
  }

  public Hardware hardware() {
    return hardware;
  }

  /** Starts the player's thread. The head gets no power until an event is planned. */
  public void play(Devices devices) {
    player = devices.player();
    Thread.setDefaultUncaughtExceptionHandler(
        (failed, e) -> shutDown("Internal error in the thread " + failed.getName() + ": " + e));
    Runtime.getRuntime().addShutdownHook(onSignal);
    thread = new PlayerThread(devices.player(), devices.timeline(), hardware.clock());
    thread.start(warnings);
  }

  /** Makes the outputs safe, and releases them. */
  @Override
  public void close() {
    if (thread != null) {
      thread.stop("The printer was switched off.");
      Thread.setDefaultUncaughtExceptionHandler(formerHandler);
    }
    closing.complete(true);
    try {
      Runtime.getRuntime().removeShutdownHook(onSignal);
    } catch (IllegalStateException alreadyRunning) {
      Logger.trace("Closed after a signal");
    }
    hardware.close();
  }

  void signalled() {
    closing.completeOnTimeout(false, GRACE_MILLIS, TimeUnit.MILLISECONDS).join();
    shutDown("Stopped by a signal.");
  }

  private void shutDown(String cause) {
    Player playing = player;
    if (playing != null) {
      playing.shutDown(cause);
    }
  }
}
