package platen.hal.timeline;

/** Something that a device can do at an {@link Event}. Both methods run on the player's thread. */
public interface Operation {
  /**
   * Returns the earliest time for the event, as the plan and the device's own limits have it. Times
   * count from what really happened before, so a stall makes all that follows later, never faster.
   */
  long dueAt(Event event, long now);

  /** Carries the event out. Returning false keeps it at the head of the timeline, to come again. */
  boolean perform(Event event, long now);
}
