package platen.hal.board;

import platen.hal.config.Section;

/**
 * A motor that is stepped by frames. Position zero is the last step at which its home switch is
 * active.
 *
 * @param ramp the limit both for gaining and for losing speed
 * @param step how far one step moves the load
 * @param travel the highest position; for paper, the most steps between two looks at its sensor
 * @param overtravel how many steps the load can go on past the edge of its switch
 * @param settle how long after the last step needles must wait
 */
public record AxisSpec(Ramp ramp, long step, int travel, int overtravel, long settle) {
  static AxisSpec read(Section motor, long step, long travel, long settle) {
    long overtravel = motor.length("overtravel", 0.01, 50);
    motor.require(overtravel >= step, "overtravel", "is less than one step. Raise it.");
    return new AxisSpec(
        Ramp.read(motor), step, (int) (travel / step), (int) (overtravel / step), settle);
  }

  /** Returns a time that is enough for any one move, if steps fall on whole frames. */
  long longestMove(long frameTime) {
    long time = settle + Math.max(travel, overtravel) * (ramp.interval(ramp.top()) + frameTime);
    for (int entry = 0; entry < ramp.top(); entry++) {
      time += 2 * (ramp.interval(entry) - ramp.interval(ramp.top()));
    }
    return time;
  }
}
