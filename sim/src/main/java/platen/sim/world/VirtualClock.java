package platen.sim.world;

import java.util.Comparator;
import java.util.PriorityQueue;
import platen.hal.io.Clock;
import platen.hal.unit.Time;

/** Simulated time. It moves only when told, and runs what was scheduled on the way. */
public final class VirtualClock implements Clock {
  private record Appointment(long time, long order, Runnable action) {}

  private final PriorityQueue<Appointment> appointments =
      new PriorityQueue<>(
          Comparator.comparingLong(Appointment::time).thenComparingLong(Appointment::order));
  private long made;
  private long next = Time.NEVER;
  private long now;

  @Override
  public long nanos() {
    return now;
  }

  public void advanceTo(long time) {
    while (next <= time) {
      Appointment due = appointments.remove();
      next = appointments.isEmpty() ? Time.NEVER : appointments.element().time();
      now = Math.max(now, due.time());
      due.action().run();
    }
    now = Math.max(now, time);
  }

  public void advanceBy(long nanos) {
    advanceTo(now + nanos);
  }

  /** Has {@code action} run when the clock reaches {@code time}. */
  public void at(long time, Runnable action) {
    appointments.add(new Appointment(time, made++, action));
    next = Math.min(next, time);
  }

  /** Returns whether anything is still to happen by itself. */
  public boolean hasAppointments() {
    return !appointments.isEmpty();
  }
}
