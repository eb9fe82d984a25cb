package platen.controller.engine;

import platen.controller.task.Task;

/**
 * Plans line buffers into timeline events, a little ahead of the mechanism.
 *
 * <p>When the status shows a fault, an engine abandons its timeline, asks its devices how far they
 * got, and later goes on from there, so that nothing is lost or doubled.
 */
public interface PrintEngine extends Task {
  /** Returns how far the paper has really moved since power-on. */
  long paperPlace();

  /** Returns whether it waits because a motor has used up its duty. */
  default boolean restsMotor() {
    return false;
  }
}
