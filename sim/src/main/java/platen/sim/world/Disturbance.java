package platen.sim.world;

/** Something that the outside world does to a printer, and later stops doing. */
public enum Disturbance {
  /** The paper's end reaches the sensor. Stopping it loads more, which goes on from that end. */
  PAPER_OUT,
  COVER_OPEN,
  NEAR_END_1,
  NEAR_END_2,
  CUTTER_JAM,
  PRESENTER_JAM,
  CARRIAGE_JAM,
  /** The head is heated past its limit from outside, and held there. */
  OVERHEAT,
  SUPPLY_LOW,
  SUPPLY_HIGH,
  OPEN_THERMISTOR,
  FEED_PRESSED,
  DRAWER_OPEN
}
