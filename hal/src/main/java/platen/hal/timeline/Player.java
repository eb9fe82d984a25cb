package platen.hal.timeline;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;
import org.tinylog.Logger;
import platen.hal.io.Clock;
import platen.hal.unit.Time;

/**
 * Plays the timeline and ticks the devices. It never waits: it says when to call it again, and its
 * caller is a real-time thread on a Pi and the virtual clock in the simulator.
 */
public final class Player {
  // What a tick may take, with one ADC reading in it.
  private static final long TICK_ALLOWANCE = 60 * Time.MICROSECOND;

  // A stall wastes a round or two. So many in a row mean hardware that is too slow for good.
  private static final int MAX_ROUNDS_IN_VAIN = 1000;

  private final Clock clock;
  private final Timeline timeline;
  private final Gate gate;
  private final long tickPeriod;
  private Device[] devices = new Device[0];
  private final AtomicLong rounds = new AtomicLong();
  private long nextTick;
  private boolean madeSafe;
  private volatile @Nullable String shutdownCause;

  public Player(Clock clock, Timeline timeline, Gate gate, long tickPeriod) {
    this.clock = clock;
    this.timeline = timeline;
    this.gate = gate;
    this.tickPeriod = tickPeriod;
  }

  /** Adds a device. Devices tick, and are made safe, in the order that they were added. */
  public synchronized void add(Device device) {
    devices = Arrays.copyOf(devices, devices.length + 1);
    devices[devices.length - 1] = device;
  }

  /** Does all that is due, and returns when there will be more. */
  public synchronized long play() {
    rounds.setRelease(rounds.getPlain() + 1);
    try {
      for (int inVain = 0; shutdownCause == null; inVain++) {
        if (inVain > MAX_ROUNDS_IN_VAIN) {
          throw new IllegalStateException("reading the sensors leaves no time to print");
        }
        long now = clock.nanos();
        // Readings that a stall has left stale must not decide about the next event.
        boolean overdue = now >= nextTick + tickPeriod;
        long due = overdue ? Time.NEVER : dueAt(now);
        boolean tickFits = due > Math.max(now, nextTick) + TICK_ALLOWANCE;
        if (tickFits && now >= nextTick) {
          tick(now);
        } else if (due > now) {
          return tickFits ? nextTick : due;
        } else if (clock.nanos() - now < TICK_ALLOWANCE) {
          // Had deciding taken longer, the thread was stalled and has to decide anew.
          perform(now);
          inVain = 0;
        }
      }
    } catch (RuntimeException | Error e) {
      shutDown("A device failed: " + e.getMessage());
      Logger.debug(e);
    }
    return Time.NEVER;
  }

  /** Makes every output safe, and plays nothing ever after. Any thread may call it. */
  public void shutDown(String cause) {
    if (shutdownCause == null) {
      shutdownCause = cause;
    }
    synchronized (this) {
      // Only once, since the lines may have been released by the time of a later call.
      if (madeSafe) {
        return;
      }
      madeSafe = true;
      for (Device device : devices) {
        try {
          device.makeSafe();
        } catch (RuntimeException e) {
          // One dead line must not keep the others live.
          Logger.error("An output could not be made safe: {}", e.getMessage());
        }
      }
    }
  }

  /** Returns a number that stops growing if the player's thread hangs. */
  public long rounds() {
    return rounds.get();
  }

  /** Returns why the player has shut down, or null while it plays. */
  public @Nullable String shutdownCause() {
    return shutdownCause;
  }

  private long dueAt(long now) {
    if (!timeline.hasEvent()) {
      return Time.NEVER;
    }
    return Math.max(gate.opensAt(now), timeline.operation().dueAt(timeline.event(), now));
  }

  private void perform(long now) {
    if (timeline.operation().perform(timeline.event(), now)) {
      timeline.advance();
    }
  }

  private void tick(long now) {
    for (Device device : devices) {
      device.tick(now);
    }
    nextTick = now + tickPeriod;
  }
}
