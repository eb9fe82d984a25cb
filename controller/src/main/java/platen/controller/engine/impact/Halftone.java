package platen.controller.engine.impact;

import java.util.Arrays;
import platen.controller.line.Band;
import platen.controller.raster.Bitmap;
import platen.hal.board.NeedleSpec;
import platen.hal.unit.Length;

/**
 * Dithers a thermal language's dithered picture anew for the needles. A needle's mark covers
 * several thermal dots, so a mark for each of them would turn every grey into black.
 */
final class Halftone {
  // Edges for each dot of the rarer shade: about 2 along a hairline, and 4 round a lone dot.
  private static final double DITHERED_EDGES = 2.8;
  private static final int LEAST_ROWS = 8;
  // The side of the square of dots that shows one tone.
  private static final int PATCH = 4;

  private final long pitch;
  private final double cellsPerMark;
  private final Band result = new Band();
  private float[] errors = new float[0];
  private boolean inPicture;

  Halftone(NeedleSpec needles) {
    pitch = needles.pitch();
    double width = (double) needles.mark() / pitch;
    cellsPerMark = Math.max(1, Math.PI / 4 * width * width);
    result.grid(pitch, pitch, needles.diameter());
  }

  /** Returns the band itself, unless it is dithered. The result holds until the next call. */
  Band adapt(Band band, long position) {
    inPicture = (inPicture && band.continues) || looksDithered(band.dots);
    if (!inPicture) {
      return band;
    }
    // Rows keep to one grid along the paper, so that strips join without a seam.
    long top = position + band.top;
    long first = Length.covering(top, pitch);
    long end = Length.covering(top + band.dots.height() * band.pitchY, pitch);
    int columns = (int) (band.dots.width() * band.pitchX / pitch);
    result.dots.reset(columns, (int) (end - first));
    result.left = band.left + pitch / 2;
    result.top = first * pitch - position;
    result.colour = band.colour;
    result.oneWay = band.oneWay;
    if (errors.length < columns + 1) {
      errors = new float[columns + 1];
    } else if (!band.continues) {
      Arrays.fill(errors, 0);
    }
    for (int y = 0; y < result.dots.height(); y++) {
      ditherRow(band, (first + y) * pitch - top, y);
    }
    return result;
  }

  /** Floyd and Steinberg's diffusion. {@code errors[x + 1]} is owed to column {@code x}. */
  private void ditherRow(Band band, long place, int y) {
    float ahead = 0;
    float belowAhead = 0;
    for (int x = 0; x < result.dots.width(); x++) {
      double tone = tone(band, x * pitch, place);
      // Marks cover more than their cell while they are apart, and black needs every one.
      double share = tone / cellsPerMark + tone * tone * tone * (1 - 1 / cellsPerMark);
      float error = (float) share + errors[x + 1] + ahead;
      if (error > 0.5) {
        result.dots.set(x, y);
        error--;
      }
      errors[x] += error * 3 / 16;
      errors[x + 1] = belowAhead + error * 5 / 16;
      belowAhead = error / 16;
      ahead = error * 7 / 16;
    }
  }

  /** Returns the share of black in the band's dots round one cell of the result. */
  private double tone(Band band, long left, long top) {
    int fromX = patchAround((left + pitch / 2) / band.pitchX, band.dots.width());
    int fromY = patchAround((top + pitch / 2) / band.pitchY, band.dots.height());
    int down = Math.min(PATCH, band.dots.height());
    int black = 0;
    for (int i = 0; i < PATCH * down; i++) {
      black += band.dots.get(fromX + i % PATCH, fromY + i / PATCH) ? 1 : 0;
    }
    return (double) black / (PATCH * down);
  }

  private static int patchAround(long centre, int size) {
    return (int) Math.max(0, Math.min(size - PATCH, centre - PATCH / 2));
  }

  private static boolean looksDithered(Bitmap dots) {
    long edges = 0;
    long rarer = 0;
    for (int y = 1; y < dots.height(); y++) {
      for (int index = 0; Long.SIZE * index < dots.width(); index++) {
        long word = dots.word(index, y);
        edges += Long.bitCount((word ^ word << 1) >>> 1);
        edges += Long.bitCount(word ^ dots.word(index, y - 1));
        rarer += Math.min(Long.bitCount(word), Long.bitCount(~word));
      }
    }
    return dots.height() >= LEAST_ROWS && rarer > dots.width() && edges > DITHERED_EDGES * rarer;
  }
}
