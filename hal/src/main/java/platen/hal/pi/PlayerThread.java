package platen.hal.pi;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import platen.hal.io.Clock;
import platen.hal.timeline.Player;
import platen.hal.timeline.Timeline;
import platen.hal.unit.Time;

/** Calls a player when it asks to be called, from a real-time thread, until it shuts down. */
final class PlayerThread {
  // Linux wakes a real-time thread some tens of microseconds late, so the last stretch is spun.
  private static final long SPIN = 120 * Time.MICROSECOND;

  private final Player player;
  private final Timeline timeline;
  private final Clock clock;
  private final Thread thread = new Thread(this::play, "platen-player");
  private final CompletableFuture<Boolean> realTime = new CompletableFuture<>();

  PlayerThread(Player player, Timeline timeline, Clock clock) {
    this.player = player;
    this.timeline = timeline;
    this.clock = clock;
    thread.setDaemon(true);
  }

  /** Starts playing. {@code warnings} hears of what Linux did not grant. */
  void start(Consumer<String> warnings) {
    if (!Scheduling.lockMemory()) {
      warnings.accept("memory is not locked, so printing may stutter. Set `ulimit -l unlimited`.");
    }
    thread.start();
    if (!realTime.join()) {
      warnings.accept("no real-time priority, so printing may stutter. Set `ulimit -r 50`.");
    }
  }

  /** Shuts the player down, and returns once the thread will touch no pin again. */
  void stop(String cause) {
    player.shutDown(cause);
    Threads.finish(thread);
  }

  private void play() {
    try {
      realTime.complete(Scheduling.raiseThisThread(Scheduling.PLAYER_PRIORITY));
      for (long due = player.play(); due != Time.NEVER; due = player.play()) {
        await(due);
      }
    } finally {
      realTime.complete(false);
      player.shutDown("The player's thread ended.");
    }
  }

  private void await(long due) {
    // A tick of an idle printer may well be late, and so costs no spinning.
    long spin = timeline.isEmpty() ? 0 : SPIN;
    for (long left = due - clock.nanos(); left > 0; left = due - clock.nanos()) {
      if (left > spin) {
        LockSupport.parkNanos(this, left - spin);
      } else {
        Thread.onSpinWait();
      }
    }
  }
}
