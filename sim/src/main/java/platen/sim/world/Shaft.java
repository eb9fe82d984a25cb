package platen.sim.world;

/** What a person sees of a motor: how far it has turned, and which way. */
public final class Shaft {
  private boolean reversed;
  private long steps;

  Shaft() {}

  /** Takes a step that was meant to go forward or not, and returns whether it did go forward. */
  public boolean turn(boolean meantForward) {
    boolean forward = meantForward != reversed;
    steps += forward ? 1 : -1;
    return forward;
  }

  /** Returns the steps since power-on, forward less backward. */
  public long steps() {
    return steps;
  }

  void reverse() {
    reversed = true;
  }
}
