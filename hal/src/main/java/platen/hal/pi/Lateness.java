package platen.hal.pi;

import java.util.Arrays;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import platen.hal.io.Clock;
import platen.hal.timeline.Event;
import platen.hal.timeline.Operation;
import platen.hal.timeline.Player;
import platen.hal.timeline.Timeline;
import platen.hal.unit.Time;

/**
 * How late the real-time player is, by the wall clock. Times are nanoseconds.
 *
 * @param events how many were measured
 */
public record Lateness(int events, long median, long percentile999, long worst) {
  /** The time between two events, which is that of a fast feed step. */
  public static final long PERIOD = 500 * Time.MICROSECOND;

  private static final long TICK = 2 * Time.MILLISECOND;
  private static final int WARM_UP_EVENTS = 1000;

  /** Plays events that touch no pin for about so long, on the thread that a printer would use. */
  public static Lateness measure(long nanos, Consumer<String> warnings) {
    Clock clock = new WallClock();
    Timeline timeline = new Timeline();
    Player player = new Player(clock, timeline, now -> now, TICK);
    Metronome metronome = new Metronome(clock, (int) Math.max(1, nanos / PERIOD));
    timeline.add(metronome, 0, 0);
    PlayerThread thread = new PlayerThread(player, timeline, clock);
    thread.start(warnings);
    long[] samples = metronome.done.join();
    thread.stop("The measurement is over.");
    return of(samples);
  }

  static Lateness of(long[] samples) {
    Arrays.sort(samples);
    return new Lateness(
        samples.length, rank(samples, 500), rank(samples, 999), rank(samples, 1000));
  }

  /** Returns the least sample that so many in a thousand do not exceed. */
  private static long rank(long[] sorted, long perMille) {
    return sorted[(int) ((sorted.length * perMille - 1) / 1000)];
  }

  /** Like a motor's steps, each beat is due a period after the one before really came. */
  private static final class Metronome implements Operation {
    private final CompletableFuture<long[]> done = new CompletableFuture<>();
    private final Clock clock;
    private final long[] samples;
    private int next = -WARM_UP_EVENTS;
    private long due;

    Metronome(Clock clock, int events) {
      this.clock = clock;
      samples = new long[events];
    }

    @Override
    public long dueAt(Event event, long now) {
      return due;
    }

    @Override
    public boolean perform(Event event, long now) {
      long came = clock.nanos();
      samples[Math.max(0, next++)] = came - due;
      due = came + PERIOD;
      return next == samples.length && done.complete(samples);
    }
  }
}
