package platen.controller.cli.timing;

/** What a timing run measures. */
public enum Quantity {
  /** Of thermal paper or of an impact carriage, in mm/s. */
  SPEED,

  /** In microseconds. */
  PULSE,

  /** Of the head alone, in amperes. */
  CURRENT,

  CELSIUS,

  /** This and the other buffer levels are in per cent. */
  RING_BUFFER,

  LINE_BUFFERS,
  TIMELINE
}
