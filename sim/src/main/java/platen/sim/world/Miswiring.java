package platen.sim.world;

/** A mistake in building the printer. Unlike a {@link Disturbance}, it is there from the start. */
public enum Miswiring {
  /** A motor's two coils have changed places, so it turns the other way. */
  SWAPPED_COILS,
  /** The last gate before a thermal head has the wrong sense, so the head is on between pulses. */
  INVERTED_STROBE,
  /** A sensor never reads active. */
  DEAD_SENSOR,
  OPEN_THERMISTOR,
  /** The power switch stays closed whatever the keep-alive line does. */
  STUCK_POWER,
  /** Nothing cuts off a long strobe. */
  NO_ONE_SHOT;

  public boolean concernsStrobe() {
    return this == INVERTED_STROBE || this == NO_ONE_SHOT;
  }
}
