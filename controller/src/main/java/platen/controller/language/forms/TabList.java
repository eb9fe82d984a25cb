package platen.controller.language.forms;

import platen.controller.language.matrix.TabStops;
import platen.controller.language.table.Args;
import platen.controller.language.table.Shape;

/** The stops of ESC B and ESC D. One that is out of order is passed over. */
public final class TabList {
  private static final int MAX_BYTES = 4096;

  /**
   * A list ends with NUL. A 1 after another stop ends it too, as it does on IBM's and Epson's older
   * printers: it cannot be a stop.
   */
  public static final Shape<Object> SHAPE =
      (state, soFar) -> {
        int size = soFar.size();
        boolean ended = size > 0 && soFar.last() <= (size > 1 ? 1 : 0);
        return ended || size == MAX_BYTES ? size : size + 1L;
      };

  private TabList() {}

  /** Replaces the stops with the first {@code limit} entries, counted from {@code first}. */
  public static void fill(TabStops stops, Args a, int limit, int first, long unit) {
    stops.clear();
    int highest = 0;
    for (int i = 0; i < Math.min(a.size() - 1, limit); i++) {
      if (a.at(i) > highest) {
        highest = a.at(i);
        stops.add((highest - first) * unit);
      }
    }
  }
}
