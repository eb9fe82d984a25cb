package platen.sim.impact;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Arrays;
import platen.hal.board.ImpactSpec;
import platen.hal.unit.Length;
import platen.sim.paper.Picture;

/**
 * A form as a scanner sees it. Each dot is a round, soft-edged stamp of ink that adds to what is
 * there. A row of a stamp is eight bytes, which are added as one {@code long}.
 */
final class ImpactPicture implements Picture {
  private static final VarHandle EIGHT_PIXELS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
  private static final long TOP_BITS = 0x8080808080808080L;
  // The print line never gets quite to the perforation.
  private static final long END_MARGIN = Length.inches(1, 6);
  private static final long FINE_NEEDLE = Length.millimetres(0.25);
  // Assumed: the share that the ribbon adds to a needle's diameter, and how wide the ink's soft
  // edge is.
  private static final double SPREAD = 0.4;
  private static final long SOFT_EDGE = Length.millimetres(0.14);
  private static final int STAMP = 8;
  private static final int CENTRE = 3;
  private static final int ROW_PHASES = 10;

  private final ImpactSheet sheet;
  private final long feedStep;
  private final long pixel;
  private final long margin;
  private final int width;
  private final int placesPerPixel;
  private final boolean coloured;
  private final Inks inks = new Inks();
  // By the dot's phase down its pixel, the stamp's row, and the dot's phase across.
  private final long[][][] stamps;
  // The ink on the rows that stamps may still reach, by band and row.
  private final byte[][][] amounts;
  private final boolean[] inked = new boolean[STAMP];
  private final int[] places;
  private final int[] columns;
  private int nextRow;

  ImpactPicture(ImpactSheet sheet, ImpactSpec spec, long paperWidth, long margin) {
    this.sheet = sheet;
    this.margin = margin;
    feedStep = spec.feedStep();
    pixel = Length.inches(1, spec.needles().diameter() < FINE_NEEDLE ? 360 : 240);
    width = (int) Length.covering(paperWidth, pixel);
    placesPerPixel = (int) (pixel / DotLine.RESOLUTION);
    coloured = sheet.coloured();
    amounts = new byte[coloured ? ImpactSpec.RIBBON_BANDS : 1][STAMP][width + 3 * STAMP];
    places = sheet.newPlaces();
    columns = new int[places.length];
    stamps = new long[ROW_PHASES][STAMP][placesPerPixel];
    for (int down = 0; down < ROW_PHASES; down++) {
      for (int row = 0; row < STAMP; row++) {
        double y = row - CENTRE - (double) down / ROW_PHASES;
        Arrays.setAll(stamps[down][row], across -> stampRow(spec.needles().diameter(), across, y));
      }
    }
  }

  @Override
  public int width() {
    return width;
  }

  @Override
  public int height() {
    return (int) Length.covering(sheet.length() + 2 * END_MARGIN, pixel);
  }

  @Override
  public long pixel() {
    return pixel;
  }

  @Override
  public long left() {
    return margin;
  }

  @Override
  public long top() {
    return END_MARGIN;
  }

  @Override
  public int[] palette() {
    return Inks.palette(coloured);
  }

  @Override
  public void row(int y, byte[] pixels) {
    for (; nextRow < sheet.rows() && placeOf(nextRow) / pixel - CENTRE <= y; nextRow++) {
      DotLine[] layers = sheet.row(nextRow);
      for (int layer = 0; layer < layers.length; layer++) {
        if (!layers[layer].isEmpty()) {
          stamp(layers[layer], amounts[layer % ImpactSpec.RIBBON_BANDS], placeOf(nextRow));
        }
      }
    }
    Arrays.fill(pixels, 0, width, (byte) 0);
    int slot = y % STAMP;
    if (inked[slot]) {
      if (coloured) {
        shadeColours(slot, pixels);
      } else {
        shadeGreys(amounts[0][slot], pixels);
      }
      for (byte[][] band : amounts) {
        Arrays.fill(band[slot], (byte) 0);
      }
      inked[slot] = false;
    }
  }

  private long placeOf(int row) {
    return END_MARGIN + row * feedStep;
  }

  private void stamp(DotLine line, byte[][] band, long place) {
    int count = line.read(places);
    for (int i = 0; i < count; i++) {
      columns[i] = places[i] / placesPerPixel;
      places[i] -= columns[i] * placesPerPixel;
    }
    long[][] stamp = stamps[(int) (place % pixel * ROW_PHASES / pixel)];
    for (int row = 0; row < STAMP; row++) {
      if (stamp[row][0] != 0) {
        int slot = (int) (place / pixel - CENTRE + row) % STAMP;
        add(stamp[row], count, band[slot]);
        inked[slot] = true;
      }
    }
  }

  /** Amounts are kept {@link #CENTRE} to the right, so that no stamp starts before the array. */
  private void add(long[] stampRow, int count, byte[] row) {
    for (int i = 0; i < count; i++) {
      long sum = (long) EIGHT_PIXELS.get(row, columns[i]) + stampRow[places[i]];
      long full = sum & TOP_BITS;
      EIGHT_PIXELS.set(row, columns[i], (sum | (full - (full >>> 7))) & ~TOP_BITS);
    }
  }

  private void shadeGreys(byte[] black, byte[] pixels) {
    for (int from = 0; from < width; from += STAMP) {
      if ((long) EIGHT_PIXELS.get(black, from + CENTRE) != 0) {
        for (int x = from, end = Math.min(width, from + STAMP); x < end; x++) {
          pixels[x] = inks.grey(black[x + CENTRE]);
        }
      }
    }
  }

  private void shadeColours(int slot, byte[] pixels) {
    byte[] black = amounts[0][slot];
    byte[] cyan = amounts[1][slot];
    byte[] magenta = amounts[2][slot];
    byte[] yellow = amounts[3][slot];
    for (int x = 0, at = CENTRE; x < width; x++, at++) {
      pixels[x] = inks.mix(black[at], cyan[at], magenta[at], yellow[at]);
    }
  }

  private long stampRow(long diameter, int across, double y) {
    long row = 0;
    for (int column = 0; column < STAMP; column++) {
      double x = column - CENTRE - (double) across / placesPerPixel;
      double inside = diameter * (1 + SPREAD) / 2.0 - Math.sqrt(x * x + y * y) * pixel;
      double share = Math.max(0, Math.min(1, 0.5 + inside / SOFT_EDGE));
      // Ink darkens less and less, so the edge needs less than its share to look half dark.
      row |= Math.round(Inks.ONE_DOT * share * Math.sqrt(share)) << (Byte.SIZE * column);
    }
    return row;
  }
}
