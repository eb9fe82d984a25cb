package platen.controller.hil;

import platen.hal.board.Sense;
import platen.hal.board.Signal;

/** The eyes and hands at the mechanism, for all that its own sensors cannot tell. */
public interface Operator {
  /** What has to be done before the checks go on. */
  enum Chore {
    SET_UP,
    CENTRE_MOVING_PARTS,
    CONNECT_HEAD
  }

  /** What a motor did. */
  enum Motion {
    FORWARD,
    BACKWARD,
    NONE
  }

  /** What the switched supply did. */
  enum Power {
    CAME_AND_WENT,
    STAYED_ON,
    NEVER_CAME
  }

  void carryOut(Chore chore);

  /** Makes a sensor see what turns it active, or the opposite, until further notice. */
  void work(Sense sensor, boolean active);

  /** Puts back what was done to a sensor. */
  void restore(Sense sensor);

  /** Measures the head's strobe input. */
  boolean strobeIsHigh();

  /** Watches the switched supply during {@code action}. */
  Power watchPower(Runnable action);

  /** Watches a motor during {@code action}. */
  Motion watchMotor(String motor, Runnable action);

  /** Returns whether a lamp, drawer or buzzer worked during {@code action}. */
  boolean watchOutput(Signal output, Runnable action);

  /** Returns whether the last print left the paper white or grey, and nowhere black. */
  boolean printIsPale();

  /** Returns how many steps the staircase of the last print has. */
  int stairsPrinted();

  /** Returns whether the last print is black where it should be, with a bar from edge to edge. */
  boolean pageIsComplete();

  /** Returns whether the last print was cut off. */
  boolean paperIsCut();
}
