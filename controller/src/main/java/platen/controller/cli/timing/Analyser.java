package platen.controller.cli.timing;

import platen.sim.world.Probe;

/** Works out from a mechanism's pins what limits it, and books that in a {@link Ledger}. */
interface Analyser extends Probe {
  /** The job is over, so whatever time is left is booked. */
  void finish();

  /** Returns the most dots that were driven at once. */
  int mostDotsOn();
}
