package platen.controller.language.matrix;

/** Tab stops in ascending order. The language says what they are measured from. */
public final class TabStops {
  /** What {@link #after} returns when there is no such stop. */
  public static final long NONE = -1;

  private static final int MAX_STOPS = 256;

  private final long[] stops = new long[MAX_STOPS];
  private int size;

  public void clear() {
    size = 0;
  }

  public boolean isEmpty() {
    return size == 0;
  }

  /** Adds a stop, unless it is there already or there are 256. */
  public void add(long position) {
    int at = firstFrom(position);
    if (size < MAX_STOPS && (at == size || stops[at] != position)) {
      System.arraycopy(stops, at, stops, at + 1, size++ - at);
      stops[at] = position;
    }
  }

  public void remove(long position) {
    int at = firstFrom(position);
    if (at < size && stops[at] == position) {
      System.arraycopy(stops, at + 1, stops, at, --size - at);
    }
  }

  /** Replaces the stops with one at every multiple of {@code step} below {@code end}. */
  public void setEvery(long step, long end) {
    clear();
    for (long stop = step; step > 0 && stop < end && size < MAX_STOPS; stop += step) {
      stops[size++] = stop;
    }
  }

  /** Returns the first stop beyond a position, or {@link #NONE}. */
  public long after(long position) {
    int at = firstFrom(position + 1);
    return at < size ? stops[at] : NONE;
  }

  private int firstFrom(long position) {
    int at = 0;
    while (at < size && stops[at] < position) {
      at++;
    }
    return at;
  }
}
