package platen.controller.cli.live;

import java.io.IOException;
import platen.controller.firmware.Firmware;

/** Firmware on some hardware, with a way of passing the time. One thread calls every method. */
public interface Machine {
  Firmware firmware();

  /**
   * Does what a printer does at power-on, and has the switchboard accept jobs. The ports are open
   * by then.
   */
  void switchOn() throws IOException;

  /** Runs the main loop once, and then waits in its mailbox if nothing more is due. */
  void step();

  /**
   * Saves what can be saved and lets go of the hardware. The outputs are safe by then.
   *
   * @param why what to say of a job that was not finished
   */
  void switchOff(String why);
}
