package platen.hal.device;

import platen.hal.board.Drive;
import platen.hal.io.Hardware;
import platen.hal.unit.Time;

/** A motor behind a driver chip such as the A4988 or DRV8825. */
final class StepDirectionWindings implements Windings {
  // Covers the pulse width and the direction set-up time of both chips.
  private static final long EDGE_SPACING = 2 * Time.MICROSECOND;

  private final Hardware hardware;
  private final Line step;
  private final Line direction;
  private final Line enable;

  StepDirectionWindings(Hardware hardware, Drive.StepDirection drive) {
    this.hardware = hardware;
    step = new Line(hardware, drive.step());
    direction = new Line(hardware, drive.direction());
    enable = new Line(hardware, drive.enable());
  }

  @Override
  public void energise() {
    enable.set(true);
  }

  @Override
  public void step(boolean forward) {
    if (direction.active() != forward) {
      direction.set(forward);
      hardware.settle(EDGE_SPACING);
    }
    step.set(true);
    hardware.settle(EDGE_SPACING);
    step.set(false);
  }

  @Override
  public void release() {
    enable.makeSafe();
    step.makeSafe();
  }
}
