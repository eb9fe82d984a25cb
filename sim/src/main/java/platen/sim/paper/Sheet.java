package platen.sim.paper;

/** One form or receipt that has left the printer. It never changes, so any thread may read it. */
public interface Sheet {
  /** How a sheet was parted from the paper after it. */
  enum Edge {
    FULL_CUT,
    PARTIAL_CUT,
    TORN
  }

  /** Hears of one dot: its centre, right of the first printable column and below the top edge. */
  @FunctionalInterface
  interface DotVisitor {
    void dot(long x, long y);
  }

  /** Returns the top edge's place: its length from where the print line was at power-on. */
  long top();

  long length();

  Edge edge();

  /** Returns whether it has no mark at all. */
  boolean blank();

  /** Visits every dot that is dark enough to count. */
  void visitDots(DotVisitor visitor);

  /** Returns what a scanner would see. Each call gives a picture of its own. */
  Picture picture();
}
