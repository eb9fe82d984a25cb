package platen.sim.thermal;

import static platen.sim.thermal.Dye.BLACK;
import static platen.sim.thermal.ThermalSheet.darkness;

import java.util.Arrays;
import platen.hal.board.ThermalHeadSpec;
import platen.sim.paper.Picture;

/** Thermal paper at two pixels a dot. Heat spreads a little, so each dot has a soft edge. */
final class ThermalPicture implements Picture {
  private static final int PAPER = 0xFBFAF6;
  private static final int DYE = 0x16161E;

  private final ThermalSheet sheet;
  private final ThermalHeadSpec head;
  private final int marginDots;

  ThermalPicture(ThermalSheet sheet, ThermalHeadSpec head, long paperWidth) {
    this.sheet = sheet;
    this.head = head;
    marginDots = (int) (paperWidth / head.pitch() - head.dots()) / 2;
  }

  @Override
  public int width() {
    return 2 * (head.dots() + 2 * marginDots);
  }

  @Override
  public int height() {
    return 2 * sheet.lines();
  }

  @Override
  public long pixel() {
    return head.pitch() / 2;
  }

  @Override
  public long left() {
    return marginDots * head.pitch();
  }

  @Override
  public int[] palette() {
    int[] colours = new int[BLACK + 1];
    for (int level = 0; level <= BLACK; level++) {
      for (int shift = 0; shift < 24; shift += 8) {
        int mixed = (PAPER >> shift & 0xFF) * (BLACK - level) + (DYE >> shift & 0xFF) * level;
        colours[level] |= (mixed / BLACK) << shift;
      }
    }
    return colours;
  }

  @Override
  public void row(int y, byte[] pixels) {
    byte[] own = sliceAt(y);
    byte[] near = sliceAt(y % 2 == 0 ? y - 1 : y + 1);
    if (own.length + near.length == 0) {
      Arrays.fill(pixels, 0, width(), (byte) 0);
      return;
    }
    for (int x = 0; x < width(); x++) {
      int dot = x / 2 - marginDots;
      int beside = x % 2 == 0 ? dot - 1 : dot + 1;
      int sum = 12 * darkness(own, dot) + 2 * darkness(own, beside) + 2 * darkness(near, dot) + 8;
      pixels[x] = (byte) (sum / 16);
    }
  }

  private byte[] sliceAt(int y) {
    return sheet.slice(Math.floorDiv(y * head.firingsPerLine(), 2));
  }
}
