package platen.sim.thermal;

import java.util.List;
import platen.hal.board.ThermalHeadSpec;
import platen.sim.paper.Picture;
import platen.sim.paper.Sheet;

/** A piece of thermal paper: the tone that each heater left in each line, or half line. */
final class ThermalSheet implements Sheet {
  /** Stands for a slice that was never heated. */
  static final byte[] UNTOUCHED = {};

  private final ThermalHeadSpec head;
  private final long paperWidth;
  private final long top;
  private final List<byte[]> slices;
  private final Edge edge;

  ThermalSheet(ThermalHeadSpec head, long paperWidth, long top, List<byte[]> slices, Edge edge) {
    this.head = head;
    this.paperWidth = paperWidth;
    this.top = top;
    this.slices = List.copyOf(slices);
    this.edge = edge;
  }

  @Override
  public long top() {
    return top;
  }

  @Override
  public long length() {
    return lines() * head.pitch();
  }

  @Override
  public Edge edge() {
    return edge;
  }

  @Override
  public boolean blank() {
    return slices.stream().allMatch(slice -> slice.length == 0);
  }

  @Override
  public void visitDots(DotVisitor visitor) {
    int parts = head.firingsPerLine();
    for (int line = 0; line < lines(); line++) {
      byte[] upper = slice(line * parts);
      byte[] lower = slice(line * parts + parts - 1);
      for (int dot = 0; dot < Math.max(upper.length, lower.length); dot++) {
        if (darkness(upper, dot) + darkness(lower, dot) > Dye.BLACK) {
          visitor.dot(dot * head.pitch(), line * head.pitch());
        }
      }
    }
  }

  @Override
  public Picture picture() {
    return new ThermalPicture(this, head, paperWidth);
  }

  int lines() {
    return slices.size() / head.firingsPerLine();
  }

  byte[] slice(int index) {
    return index >= 0 && index < slices.size() ? slices.get(index) : UNTOUCHED;
  }

  static int darkness(byte[] slice, int dot) {
    return dot >= 0 && dot < slice.length ? Dye.darkness(slice[dot]) : 0;
  }
}
