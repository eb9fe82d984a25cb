package platen.api;

/**
 * A fault that a test can inject, named as for {@code --fault}. Later versions may add constants.
 */
public enum Fault {
  /** The paper's end reaches the sensor. Mending it loads more. */
  PAPER_OUT,
  COVER_OPEN,
  /** The first near-end sensor trips. That stops the printer only if the host has asked for it. */
  NEAR_END_1,
  NEAR_END_2,
  /** The blade sticks at its next cut. After mending it, press {@link Key#RECOVER}. */
  CUTTER_JAM,
  /** The presenter's rollers slip. After mending it, press {@link Key#RECOVER}. */
  PRESENTER_JAM,
  /** The carriage sticks. After mending it, press {@link Key#RECOVER}. */
  CARRIAGE_JAM,
  /** The head is held above its limit. Once mended, it cools by itself. */
  OVERHEAT,
  SUPPLY_LOW,
  SUPPLY_HIGH,
  /** The head's thermistor comes loose. The printer stays stopped for good. */
  OPEN_THERMISTOR,
  /** The cash drawer's sense line goes high. */
  DRAWER_OPEN
}
