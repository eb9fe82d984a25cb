package platen.api;

/** The keys of the operator panel. Later versions may add constants. */
public enum Key {
  ONLINE,
  /** Stops interpreting. Lines that are laid out already are still printed. */
  OFFLINE,
  /** A short press of the FEED switch. */
  FEED,
  FORM_FEED,
  /** Makes the print position the top of a form. Impact boards only. */
  TOP_OF_FORM,
  /** Draws the paper back from the head. Impact boards only. */
  PARK,
  /** Brings parked paper back. Impact boards only. */
  LOAD,
  /** Drops what is left of the job in hand. */
  CANCEL,
  /** Clears a jam whose cause has been mended. */
  RECOVER,
  /** Prints the settings and a test pattern, after the job in hand. */
  SELF_TEST,
  /** From the next job on, prints bytes in hexadecimal instead of obeying them. */
  HEX_DUMP_ON,
  HEX_DUMP_OFF
}
