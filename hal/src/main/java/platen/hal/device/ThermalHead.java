package platen.hal.device;

import java.util.Arrays;
import platen.hal.board.ThermalHeadSpec;
import platen.hal.board.ThermalSpec;
import platen.hal.io.Hardware;
import platen.hal.io.SpiDevice;
import platen.hal.timeline.Device;
import platen.hal.timeline.Event;
import platen.hal.timeline.Operation;
import platen.hal.timeline.Timeline;
import platen.hal.unit.Time;

/**
 * A thermal line head. It works out each pulse at the moment of firing, from the latest readings
 * and the time that has really passed, and it refuses more dots or less rest than the head allows.
 *
 * <p>The {@code plan} methods and the estimates belong to the main loop.
 */
public final class ThermalHead implements Device {
  private static final long LATCH_PULSE = 200;
  private static final long POLL = 5 * Time.MICROSECOND;
  private static final long BLANK_AFTER = 50 * Time.MILLISECOND;

  // Starting a strobe takes far less than this, unless the thread was stalled.
  private static final long STALLED = 500 * Time.MICROSECOND;
  private static final int MAX_REPEATS = 4;
  private static final double PER_MILLE = 1000;

  private final Hardware hardware;
  private final Timeline timeline;
  private final Sensors sensors;
  private final ThermalHeadSpec spec;
  private final PulseWidth pulseWidth;
  private final SpiDevice data;
  private final Strobe strobe;
  private final Line latch;
  private final Line[] groups;
  private final CoolingDots cooling;
  private final byte[] blank;
  private final byte[] pattern;
  private final Operation load = new Load();
  private final Operation fire = new Fire();
  private final Operation finish = new Finish();
  private int patternDots;
  private boolean patternShifted;
  private boolean latchIsBlank;
  private long restedAt;
  private long strobeFreeAt;
  private long lastPulseEnd = Time.LONG_AGO;
  private long cycleStart = Time.LONG_AGO;
  private long cycleTime = Time.NEVER;

  /** Claims the head's lines, and clears its shift register and latch. */
  public ThermalHead(Devices devices, ThermalSpec mechanism) {
    hardware = devices.hardware();
    timeline = devices.timeline();
    sensors = devices.sensors();
    spec = mechanism.head();
    pulseWidth = new PulseWidth(mechanism.heat());
    data = hardware.spi(spec.dataSpi(), spec.dataHertz());
    strobe = new Strobe(hardware, spec);
    latch = new Line(hardware, spec.latchPin());
    groups = spec.strobeEnablePins().stream().map(p -> new Line(hardware, p)).toArray(Line[]::new);
    blank = new byte[spec.dots() / 8];
    pattern = new byte[blank.length];
    cooling = new CoolingDots(blank.length, (int) (spec.rest() / strobe.messageTime(0)) + 2);
    makeSafe();
  }

  /** Plans shifting in a pattern, first dot in the top bit. That may overlap the last strobe. */
  public void planLoad(byte[] dots) {
    System.arraycopy(dots, 0, timeline.next().data(blank.length), 0, blank.length);
    timeline.add(load, 0, 0);
  }

  /**
   * Plans firing the loaded pattern.
   *
   * @param share the part of the normal energy to give
   * @param startsCycle whether it is the first firing since the paper moved to this line or half
   */
  public void planFire(double share, boolean startsCycle) {
    timeline.add(fire, Math.round(share * PER_MILLE), startsCycle ? 1 : 0);
  }

  /** Plans waiting until the last strobe is over. */
  public void planFinish() {
    timeline.add(finish, 0, 0);
  }

  /** Returns how long a firing's pulse would be under the present readings. */
  public long pulse(int dots, long sinceLastCycle, double share) {
    double celsius = sensors.headCelsius();
    long width = pulseWidth.nanos(celsius, sensors.supplyVolts(), dots, sinceLastCycle, share);
    return Math.min(width, spec.maxPulse());
  }

  /** Returns how long a firing with that pulse keeps the next one waiting. */
  public long firingTime(long pulse) {
    return Math.max(strobe.messageTime(pulse), loadTime()) + LATCH_PULSE;
  }

  /** Returns how soon after a firing with that pulse the same dots may fire again. */
  public long repeatTime(long pulse) {
    return strobe.pulseEnd(pulse) + spec.rest() + LATCH_PULSE;
  }

  /** Returns how long shifting in a pattern keeps the player busy. */
  public long loadTime() {
    return spec.dots() * Time.SECOND / spec.dataHertz();
  }

  public double hotShare(long sinceLastCycle) {
    return pulseWidth.hotShare(sinceLastCycle);
  }

  @Override
  public void tick(long now) {
    if (!latchIsBlank && now - lastPulseEnd > BLANK_AFTER && !strobe.busy()) {
      makeSafe();
    }
  }

  @Override
  public void makeSafe() {
    for (Line group : groups) {
      group.makeSafe();
    }
    data.write(blank, blank.length);
    patternShifted = false;
    // A strobe under way ends by itself, and the latch must not move until it has.
    if (strobe.busy()) {
      hardware.settle(Math.max(0, strobeFreeAt - hardware.clock().nanos()) + STALLED);
    }
    if (!strobe.busy()) {
      pulseLatch();
      latchIsBlank = true;
    }
  }

  private void shiftPattern() {
    data.write(pattern, pattern.length);
    patternShifted = true;
  }

  private void pulseLatch() {
    latch.set(true);
    hardware.settle(LATCH_PULSE);
    latch.set(false);
  }

  private void enableGroupsInUse() {
    for (int i = 0; i < groups.length; i++) {
      int from = i * pattern.length / groups.length;
      int to = (i + 1) * pattern.length / groups.length;
      groups[i].set(!Arrays.equals(pattern, from, to, blank, from, to));
    }
  }

  private void timeCycle(boolean starts, long now) {
    if (starts) {
      cycleTime = now - cycleStart;
      cycleStart = now;
    } else {
      // A pause cools the head for the rest of this cycle, and is no part of the cycle's length.
      long pause = Math.max(0, now - lastPulseEnd - spec.rest());
      cycleTime = Math.max(cycleTime, pause);
      cycleStart += pause;
    }
  }

  private long whenStrobeIsFree(long now) {
    if (now < strobeFreeAt) {
      return strobeFreeAt;
    }
    if (strobe.busy()) {
      return now + POLL;
    }
    // The kernel may have sat on the message, and the dots' rest counts from the real pulse.
    long late = strobe.endedAt() - strobeFreeAt;
    if (late > 0) {
      strobeFreeAt += late;
      lastPulseEnd += late;
      cooling.postponeNewest(late);
      restedAt = cooling.restedAt(pattern, now);
    }
    return strobeFreeAt;
  }

  private final class Load implements Operation {
    @Override
    public long dueAt(Event event, long now) {
      return now;
    }

    @Override
    public boolean perform(Event event, long now) {
      System.arraycopy(event.data(0), 0, pattern, 0, pattern.length);
      patternDots = 0;
      for (byte dots : pattern) {
        patternDots += Integer.bitCount(dots & 0xFF);
      }
      if (patternDots > spec.maxDotsOn()) {
        throw new IllegalStateException(patternDots + " dots at once would overload the head");
      }
      restedAt = cooling.restedAt(pattern, now);
      shiftPattern();
      return true;
    }
  }

  /** The event's amount is the energy in thousandths; its count is 1 if it starts a cycle. */
  private final class Fire implements Operation {
    private int repeats;

    @Override
    public long dueAt(Event event, long now) {
      long free = whenStrobeIsFree(now);
      return Math.max(restedAt, free);
    }

    @Override
    public boolean perform(Event event, long now) {
      if (!patternShifted) {
        shiftPattern();
      }
      enableGroupsInUse();
      pulseLatch();
      latchIsBlank = false;
      timeCycle(event.count == 1, now);
      long width = pulse(patternDots, cycleTime, event.amount / PER_MILLE);
      strobe.fire(width);
      long started = hardware.clock().nanos();
      lastPulseEnd = started + strobe.pulseEnd(width);
      strobeFreeAt = started + strobe.messageTime(width);
      restedAt = lastPulseEnd + spec.rest();
      cooling.add(pattern, restedAt);
      if (started - now < STALLED) {
        repeats = 0;
        return true;
      }
      if (++repeats > MAX_REPEATS) {
        throw new IllegalStateException(
            "each strobe is slow to start, so repeats would burn the head");
      }
      // The head may have cooled or lost power before the pulse came. Black twice is still black.
      cycleTime += started - now;
      cycleStart += started - now;
      event.count = 0;
      return false;
    }
  }

  private final class Finish implements Operation {
    @Override
    public long dueAt(Event event, long now) {
      return whenStrobeIsFree(now);
    }

    @Override
    public boolean perform(Event event, long now) {
      return true;
    }
  }
}
