package platen.sim.world;

import platen.sim.paper.Sheet;

/**
 * A simulated mechanism, as the person beside it can handle it. Places along the paper are lengths
 * from where the print line was at power-on.
 */
public interface Mechanism {
  /** Tears off the paper above a place, as at a perforation or a tear bar. */
  void tearAt(long place);

  /** Takes all the paper that the job has used, and fills up the supply. */
  void takePaper();

  /**
   * Returns a copy of the paper that is still in the printer, down to the head, and leaves it
   * there. Of a strip longer than {@code length}, the copy is the newest part.
   */
  Sheet peek(long length);

  /** Takes a receipt that the presenter offers, if there is one. */
  default void takeReceipt() {}

  /** Brings every part up to the present, so that no breach stays unrecorded. */
  void judge();

  /** Returns the least time that the limits allow for the paper since the last call. */
  long takeLimit();
}
