package platen.controller.language.escpos.picture;

import platen.controller.language.escpos.layout.Output;
import platen.controller.raster.Bitmap;

/**
 * Mends pictures from drivers that follow each 24-row raster with a feed of its own height.
 *
 * <p>Their printers leave the paper where it was after a raster, whereas an Epson feeds past it and
 * so cuts every line of text in two. Other drivers mean the same feed as a blank band. The ink
 * tells them apart: once strokes run on from one band into the next, feeds are counted from the top
 * of the band, until ESC @ or until two bands come with no feed between them.
 */
public final class BandJoiner {
  public static final int BAND_ROWS = 24;

  private static final int LEAST_WIDTH = 256;

  private final Output output;
  private final Bitmap lastRow = new Bitmap();
  private long fedAtLastBand = -1;
  private boolean joining;
  private boolean ruledOut;
  private boolean feedOwed;

  public BandJoiner(Output output) {
    this.output = output;
  }

  public void reset() {
    fedAtLastBand = -1;
    joining = false;
    ruledOut = false;
    feedOwed = false;
  }

  /** Returns what is left of a feed, if the band before it has done part of it. */
  public int remainder(int feed) {
    boolean counted = joining && followsBand();
    fedAtLastBand = -1;
    return counted ? Math.max(0, feed - BAND_ROWS) : feed;
  }

  /** Holds back a feed that lies between two rasters, if the second one has to decide on it. */
  public boolean defers(int feed) {
    feedOwed = feed == BAND_ROWS && !joining && !ruledOut && followsBand();
    return feedOwed;
  }

  /** Sees the first rows of a raster before they print. */
  void beforeRows(Bitmap rows) {
    if (feedOwed) {
      feedOwed = false;
      joining = continuesInto(rows);
      output.feed(joining ? 0 : BAND_ROWS);
    } else if (followsBand()) {
      ruledOut = true;
      joining = false;
    }
  }

  /** Sees a raster that is just one band, after it has printed. */
  void afterBand(Bitmap band) {
    if (band.width() >= LEAST_WIDTH) {
      lastRow.copyRows(band, BAND_ROWS - 1, 1);
      fedAtLastBand = output.fed();
    }
  }

  private boolean followsBand() {
    return fedAtLastBand == output.fed();
  }

  /** Equal rows prove nothing: they may be two bars that are meant to stand apart. */
  private boolean continuesInto(Bitmap rows) {
    boolean touches = false;
    boolean differs = false;
    for (int i = 0; i * Long.SIZE < lastRow.width(); i++) {
      touches |= (lastRow.word(i, 0) & rows.word(i, 0)) != 0;
      differs |= lastRow.word(i, 0) != rows.word(i, 0);
    }
    return touches && differs && rows.width() == lastRow.width();
  }
}
