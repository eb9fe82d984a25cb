package platen.hal.device;

import platen.hal.board.Drive;
import platen.hal.io.Hardware;

/** The electrical side of a stepper motor. */
interface Windings {
  /** Puts current into the coils, in the phase that they last had. */
  void energise();

  void step(boolean forward);

  void release();

  static Windings of(Hardware hardware, Drive drive) {
    return drive instanceof Drive.Phases phases
        ? new PhaseWindings(hardware, phases)
        : new StepDirectionWindings(hardware, (Drive.StepDirection) drive);
  }
}
