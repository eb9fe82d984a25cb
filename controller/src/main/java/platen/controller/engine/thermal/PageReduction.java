package platen.controller.engine.thermal;

import java.util.Arrays;
import platen.controller.raster.Bitmap;
import platen.hal.board.PaperSpec.Overwide;
import platen.hal.board.ThermalHeadSpec;

/** Resamples a finished {@link PageCanvas} onto the head's grid, a strip at a time. */
final class PageReduction {
  private static final int STRIP_ROWS = 32;

  // Low, so that a hairline which falls between two dots still shows.
  private static final float THRESHOLD = 0.42f;

  // Passing on all of the error would fray letters; passing on none would lose the greys.
  private static final float ERROR_SHARE = 0.5f;

  private final Bitmap pixels;
  private final long pitch;
  private final int crop;
  private final double scale;
  private final double pixelsPerDot;
  private final int rows;
  private final float[] coverage;
  private final float[] error;
  private int row;

  PageReduction(PageCanvas page, ThermalHeadSpec head, Overwide overwide) {
    pixels = page.pixels();
    pitch = head.pitch();
    double natural = (double) pitch / PageCanvas.PIXEL;
    double room = head.dots() * natural;
    boolean fit = overwide == Overwide.SCALE && page.right() > room;
    crop = fit ? Math.min(page.left(), (int) Math.ceil(page.right() - room)) : 0;
    scale = fit ? Math.min(1, room / (page.right() - crop)) : 1;
    pixelsPerDot = natural / scale;
    rows = (int) Math.ceil(pixels.height() / pixelsPerDot);
    // When clipping, the strips stay too wide, so that the engine reports it.
    coverage = new float[fit ? head.dots() : (int) (page.right() / natural) + 1];
    error = new float[coverage.length + 1];
  }

  double scale() {
    return scale;
  }

  /** Returns how much of the page's left margin is left off. */
  long cropped() {
    return crop * PageCanvas.PIXEL;
  }

  /** Returns how much paper the page takes. */
  long length() {
    return rows * pitch;
  }

  /** Fills in the next strip, and returns false if there is none. */
  boolean next(Bitmap strip) {
    strip.reset(coverage.length, Math.min(STRIP_ROWS, rows - row));
    for (int y = 0; y < strip.height(); y++) {
      measure(row++);
      float carried = 0;
      for (int x = 0; x < coverage.length; x++) {
        float wanted = coverage[x] + error[x] + carried;
        boolean black = wanted > THRESHOLD;
        if (black) {
          strip.set(x, y);
        }
        carried = (wanted - (black ? 1 : 0)) * ERROR_SHARE / 2;
        error[x] = carried;
      }
    }
    return strip.height() > 0;
  }

  /** Works out what share of each dot of a row is inked. */
  private void measure(int dotRow) {
    Arrays.fill(coverage, 0);
    double top = dotRow * pixelsPerDot;
    double bottom = top + pixelsPerDot;
    for (int y = (int) top; y < bottom; y++) {
      double weight = (Math.min(bottom, y + 1) - Math.max(top, y)) / (pixelsPerDot * pixelsPerDot);
      for (int x = pixels.nextBlack(crop, y); x >= 0; x = pixels.nextBlack(x + 1, y)) {
        int dot = (int) ((x - crop) / pixelsPerDot);
        double inside = Math.min(1, (dot + 1) * pixelsPerDot - (x - crop));
        add(dot, weight * inside);
        add(dot + 1, weight * (1 - inside));
      }
    }
  }

  private void add(int dot, double share) {
    if (dot < coverage.length) {
      coverage[dot] += (float) share;
    }
  }
}
