package platen.sim.thermal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import platen.hal.board.PaperSpec;
import platen.hal.board.ThermalSpec;
import platen.hal.unit.Length;
import platen.sim.paper.Sheet;

/** The paper that has passed the head and is still on the roll. Lines count from power-on. */
final class Roll {
  // A longer strip is handed over in pieces, so that memory does not grow with the job.
  private static final long LONGEST_PIECE = Length.millimetres(3000);
  private static final int LINES_SEARCHED_FOR_A_GAP = 400;

  private final ThermalSpec spec;
  private final PaperSpec paper;
  private final Consumer<ThermalSheet> tray;
  private final List<byte[]> slices = new ArrayList<>();
  private long topLine;

  Roll(ThermalSpec spec, PaperSpec paper, Consumer<ThermalSheet> tray) {
    this.spec = spec;
    this.paper = paper;
    this.tray = tray;
    startAfresh(0);
  }

  /** Returns the tone of each dot of a slice, to be added to. */
  byte[] slice(long slice) {
    int index = (int) Math.max(0, slice - topLine * perLine());
    padTo(index + 1);
    if (slices.get(index).length == 0) {
      slices.set(index, new byte[spec.head().dots()]);
    }
    return slices.get(index);
  }

  /** Returns the tones of a slice, to be looked at. */
  byte[] tones(long slice) {
    long index = slice - topLine * perLine();
    return index >= 0 && index < slices.size() ? slices.get((int) index) : ThermalSheet.UNTOUCHED;
  }

  /** Notes that the head has reached a line. */
  void reach(long line) {
    long most = LONGEST_PIECE / spec.head().pitch();
    if (line - topLine > most + bladeLines()) {
      long at = topLine + most;
      while (tones(at * perLine()).length > 0 && at > topLine + most - LINES_SEARCHED_FOR_A_GAP) {
        at--;
      }
      part(at, Sheet.Edge.TORN);
    }
  }

  /** Hands over the paper above a line. */
  void part(long line, Sheet.Edge edge) {
    if (line > topLine) {
      int count = (int) (line - topLine) * perLine();
      padTo(count);
      List<byte[]> piece = slices.subList(0, count);
      long top = topLine * spec.head().pitch();
      ThermalSheet sheet = new ThermalSheet(spec.head(), paper.width(), top, piece, edge);
      piece.clear();
      topLine = line;
      tray.accept(sheet);
    }
  }

  /** Returns a copy of those lines between two that are still on the roll. */
  ThermalSheet copy(long fromLine, long toLine) {
    long first = Math.max(fromLine, topLine);
    List<byte[]> copies = new ArrayList<>();
    for (long slice = first * perLine(); slice < toLine * perLine(); slice++) {
      copies.add(tones(slice).clone());
    }
    long top = first * spec.head().pitch();
    return new ThermalSheet(spec.head(), paper.width(), top, copies, Sheet.Edge.TORN);
  }

  /** Begins a blank strip whose end lies at the blade while the head is at {@code headLine}. */
  void startAfresh(long headLine) {
    slices.clear();
    topLine = headLine - bladeLines();
  }

  long topLine() {
    return topLine;
  }

  long bladeLines() {
    return Length.nearest(paper.headToBlade(), spec.head().pitch());
  }

  private void padTo(int count) {
    while (slices.size() < count) {
      slices.add(ThermalSheet.UNTOUCHED);
    }
  }

  private int perLine() {
    return spec.head().firingsPerLine();
  }
}
