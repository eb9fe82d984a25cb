package platen.controller.cli.timing;

import java.util.ArrayList;
import java.util.List;
import platen.hal.unit.Length;
import platen.sim.paper.Sheet;

/** The length of paper that is charted line by line, and the sheets that it lies on. */
public final class Excerpt {
  /** It is no longer than this: two forms, or a few receipts. */
  public static final long LONGEST = Length.inches(24, 1);

  private final long beginsAt;
  private final long jobTop;
  private final List<Sheet> sheets = new ArrayList<>();
  private boolean begun;
  private long top;

  /** It begins at the place that is being printed so long into the job. */
  Excerpt(long beginsAt, long jobTop) {
    this.jobTop = jobTop;
    this.beginsAt = beginsAt;
  }

  /** Returns its first place on the paper. */
  public long top() {
    return top;
  }

  /** Returns how far the paper had moved in this job when it began. */
  public long fromJobStart() {
    return top - jobTop;
  }

  public List<Sheet> sheets() {
    return sheets;
  }

  /** Returns how far down the excerpt a place lies, or -1 if it is no part of it at that time. */
  long offsetOf(long place, long time) {
    if (!begun && time >= beginsAt) {
      begun = true;
      top = place;
    }
    return begun && place >= top && place < top + LONGEST ? place - top : -1;
  }

  void offer(Sheet sheet) {
    if (begun && sheet.top() < top + LONGEST && sheet.top() + sheet.length() > top) {
      sheets.add(sheet);
    }
  }
}
