package platen.controller.language.forms;

import platen.hal.unit.Length;

/**
 * The 4247 rounds ESC J to 1/144 inch. What is rounded off is carried to the next move, so that a
 * picture sent in many passes keeps its height.
 */
public final class FineFeed {
  private static final long STEP = Length.inches(1, 144);

  private long owed;

  public long round(long distance) {
    long rounded = Length.nearest(distance + owed, STEP) * STEP;
    owed += distance - rounded;
    return rounded;
  }

  public void reset() {
    owed = 0;
  }
}
