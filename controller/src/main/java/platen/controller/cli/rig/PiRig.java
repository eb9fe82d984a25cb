package platen.controller.cli.rig;

import java.io.IOException;
import java.util.concurrent.locks.LockSupport;
import platen.controller.cli.live.PiMachine;
import platen.controller.firmware.Firmware;
import platen.controller.firmware.JobListener;
import platen.controller.hil.Rig;
import platen.controller.state.StateStore;
import platen.hal.board.Board;
import platen.hal.io.Clock;
import platen.hal.pi.Pi;

/** A mechanism on real pins. */
public final class PiRig implements Rig {
  private final Firmware firmware;
  private final Clock clock;

  /** Claims the board's pins and starts the player. Closing {@code pi} undoes both. */
  public PiRig(Pi pi, Board board) throws IOException {
    firmware = new Firmware(board, pi.hardware(), new StateStore(), JobListener.atEnd(() -> {}));
    clock = pi.hardware().clock();
    PiMachine.warmUp(board);
    pi.play(firmware.devices());
  }

  @Override
  public Firmware firmware() {
    return firmware;
  }

  @Override
  public void idle(long nanos) {
    LockSupport.parkNanos(nanos);
  }

  @Override
  public void run(long nanos) {
    for (long end = clock.nanos() + nanos; clock.nanos() < end; ) {
      idle(Math.min(firmware.runOnce(), end) - clock.nanos());
    }
  }
}
