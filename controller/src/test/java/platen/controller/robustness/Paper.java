package platen.controller.robustness;

import java.util.Arrays;
import java.util.List;
import java.util.stream.LongStream;
import platen.controller.testing.Printout;
import platen.hal.unit.Length;
import platen.sim.paper.Sheet;

/** Compares the paper of two runs, blow by blow, so that a doubled dot shows as a lost one does. */
final class Paper {
  private Paper() {}

  /** Returns the first difference in words, or the empty string. */
  static String difference(Printout wanted, Printout got) {
    if (!outline(wanted).equals(outline(got))) {
      return "the sheets are " + outline(got) + ", not " + outline(wanted);
    }
    for (int page = 0; page < wanted.sheets.size(); page++) {
      long[] expected = dots(wanted.sheets.get(page));
      long[] actual = dots(got.sheets.get(page));
      int at = Arrays.mismatch(expected, actual);
      if (at >= 0) {
        return "sheet %d has %d dots for %d, the first stray one at %s for %s"
            .formatted(
                page + 1, actual.length, expected.length, place(actual, at), place(expected, at));
      }
    }
    return wanted.transcript.equals(got.transcript) ? "" : "the transcript is " + got.transcript;
  }

  /**
   * A stroke that a fault breaks off may pass for a partial cut, before its repeat ends the work.
   */
  private static List<String> outline(Printout printout) {
    return printout.sheets.stream()
        .map(
            sheet ->
                "%.3f mm %s"
                    .formatted(
                        Length.toMillimetres(sheet.length()),
                        sheet.edge() == Sheet.Edge.TORN ? "torn" : "cut"))
        .toList();
  }

  private static long[] dots(Sheet sheet) {
    LongStream.Builder dots = LongStream.builder();
    sheet.visitDots((x, y) -> dots.add((y << Integer.SIZE) + x));
    return dots.build().sorted().toArray();
  }

  private static String place(long[] dots, int at) {
    return at == dots.length
        ? "none"
        : "%.3f, %.3f mm"
            .formatted(
                Length.toMillimetres((int) dots[at]),
                Length.toMillimetres(dots[at] >> Integer.SIZE));
  }
}
