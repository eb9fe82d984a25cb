package platen.hal.device;

import java.util.List;
import platen.hal.board.Drive;
import platen.hal.io.Hardware;

/** Two coils on H-bridges, commutated by software. */
final class PhaseWindings implements Windings {
  private final Line[] lines;
  private final List<String> sequence;
  private int phase;

  PhaseWindings(Hardware hardware, Drive.Phases drive) {
    lines = drive.pins().stream().map(pin -> new Line(hardware, pin)).toArray(Line[]::new);
    sequence = drive.sequence();
  }

  @Override
  public void energise() {
    String signs = sequence.get(phase);
    for (int coil = 0; coil < 2; coil++) {
      Line plus = lines[2 * coil];
      Line minus = lines[2 * coil + 1];
      char sign = signs.charAt(coil);
      // Lines change one at a time, so break before make.
      (sign == '+' ? minus : plus).set(false);
      minus.set(sign == '-');
      plus.set(sign == '+');
    }
  }

  @Override
  public void step(boolean forward) {
    phase = Math.floorMod(phase + (forward ? 1 : -1), sequence.size());
    energise();
  }

  @Override
  public void release() {
    for (Line line : lines) {
      line.makeSafe();
    }
  }
}
