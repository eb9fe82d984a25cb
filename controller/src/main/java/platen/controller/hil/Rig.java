package platen.controller.hil;

import java.util.List;
import platen.controller.firmware.Firmware;

/** The firmware on real or simulated pins, with its main loop in the hands of the checks. */
public interface Rig {
  Firmware firmware();

  /** Lets time pass with the player alone, so that nothing moves but what a check has planned. */
  void idle(long nanos);

  /** Lets time pass with the main loop running too. */
  void run(long nanos);

  /** Returns the harm that has come to the mechanism since the last call, if the rig can know. */
  default List<String> takeHarm() {
    return List.of();
  }
}
