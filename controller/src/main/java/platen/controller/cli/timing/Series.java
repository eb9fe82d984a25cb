package platen.controller.cli.timing;

import java.util.ArrayList;
import java.util.List;

/**
 * Equal stretches along time or along the paper, from zero on. When they get too many, neighbours
 * merge, so memory does not grow with the job.
 */
public final class Series {
  private static final int MOST_STRETCHES = 2400;

  private final List<Stretch> stretches = new ArrayList<>();
  private long each;

  Series(long finest) {
    each = finest;
  }

  /** Returns the time or length that one stretch covers. */
  public long each() {
    return each;
  }

  public int size() {
    return stretches.size();
  }

  /** Returns the stretches from {@code from} up to but without {@code to}, as one. */
  public Stretch between(int from, int to) {
    Stretch all = new Stretch();
    stretches.subList(from, Math.min(to, size())).forEach(stretch -> all.merge(stretch, 1));
    return all;
  }

  /** Returns all the stretches, with so many at a time made into one. */
  public List<Stretch> inGroupsOf(int count) {
    List<Stretch> groups = new ArrayList<>();
    for (int from = 0; from < size(); from += count) {
      groups.add(between(from, from + count));
    }
    return groups;
  }

  /** Spreads measurements evenly over a span, which must not be empty. */
  void add(Stretch measured, long from, long to) {
    while (to > MOST_STRETCHES * each) {
      halve();
    }
    for (int i = (int) (from / each); i * each < to; i++) {
      while (i >= size()) {
        stretches.add(new Stretch());
      }
      long overlap = Math.min(to, (i + 1) * each) - Math.max(from, i * each);
      stretches.get(i).merge(measured, (double) overlap / (to - from));
    }
  }

  private void halve() {
    List<Stretch> pairs = inGroupsOf(2);
    stretches.clear();
    stretches.addAll(pairs);
    each *= 2;
  }
}
