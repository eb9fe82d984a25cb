package platen.controller.font;

import platen.controller.font.Outline.Span;
import platen.controller.font.OutlineFont.Metrics;
import platen.controller.raster.Bitmap;

/**
 * Turns an outline into needle dots.
 *
 * <p>Baseline, x-height and capital height are moved onto row borders. Each upright slice of the
 * shape is then given whole rows, and each row of the result whole columns. Both steps count dots
 * from a stroke's thickness alone, wherever it lies, so like strokes come out alike. Both allow for
 * the size of the dot, and neither lets a hairline vanish.
 */
final class OutlinePlotter {
  private static final int SLICES = 4;

  // Shares of the fixed cell.
  private static final double LETTER_GAP = 0.17;
  private static final double LEAST_GAP = 0.08;
  private static final double SPACE = 0.65;

  // Shares of the capital height.
  private static final double OVERSHOOT = 0.025;
  private static final double TALLEST_LETTER = 1.16;
  private static final double ACCENT = 0.24;
  private static final double LEAST_STEM = 0.125;

  private final Metrics metrics;
  private final Cell cell;
  private final Outline outline;
  private final int capitalTop;
  private final int xTop;

  private OutlinePlotter(Outline outline, Metrics metrics, Cell cell) {
    this.outline = outline;
    this.metrics = metrics;
    this.cell = cell;
    int accentRows =
        outline.top() > metrics.capital() * TALLEST_LETTER
            ? (int) Math.round(cell.capitalRows() * ACCENT)
            : 0;
    capitalTop = Math.max(cell.baseline() - cell.capitalRows(), accentRows);
    double share = metrics.xHeight() / metrics.capital();
    xTop =
        cell.baseline() - (int) Math.round((cell.baseline() - capitalTop) * Math.max(0.68, share));
  }

  /** Returns the width in proportional spacing, as a share of the fixed cell. */
  static double naturalWidth(Outline outline, Metrics metrics) {
    return outline.isEmpty() ? SPACE : 0.9 * outline.width() / metrics.pitch() + LETTER_GAP;
  }

  /** Draws a character, for which {@code cellShare} of the fixed cell is the cell's width. */
  static Bitmap draw(Outline outline, Metrics metrics, Cell cell, double cellShare) {
    if (outline.isEmpty()) {
      return new Bitmap(cell.columns(), cell.rows());
    }
    return new OutlinePlotter(outline, metrics, cell).plot(cell.columns() / cellShare);
  }

  private Bitmap plot(double pitchColumns) {
    double fontScale = pitchColumns / metrics.pitch() * (cell.proportional() ? 0.9 : 1);
    double stemSpan = stemSpan(fontScale);
    double lean = cell.slant() * cell.capitalRows();
    double room = cell.columns() - Math.max(2, pitchColumns * LEAST_GAP) - 0.6 * lean - boldSpan();
    double scale = Math.min(fontScale, Math.max(1, room) / outline.width());
    double origin = (cell.columns() - 1 - outline.width() * scale) / 2;
    Bitmap slices =
        slice(outline.map(x -> (origin + (x - outline.left()) * scale) * SLICES, this::row));

    Bitmap solid = new Bitmap(cell.columns(), cell.rows());
    double excess = metrics.stem() * scale - stemSpan;
    for (int y = 0; y < cell.rows(); y++) {
      double shift = cell.slant() * (cell.baseline() - cell.capitalRows() * 0.45 - y);
      int first = slices.nextBlack(0, y);
      while (first >= 0) {
        int end = Dots.endOfRun(slices, first, y) + 1;
        double wanted = (double) (end - first) / SLICES - excess;
        int span = (wanted < 1.1 ? 0 : (int) Math.max(2, Math.round(wanted - 0.2))) + boldSpan();
        int left = (int) Math.floor((first + end) / 2.0 / SLICES + shift - span / 2.0);
        Dots.stroke(solid, left, left + span, y);
        first = slices.nextBlack(end, y);
      }
    }
    return Dots.along(solid);
  }

  /** Returns the columns between the outer dots of a stem: none, or two and more. */
  private double stemSpan(double scale) {
    double ink = Math.max(metrics.stem(), metrics.capital() * LEAST_STEM) * scale;
    double span = ink - cell.dotColumns();
    return span < 1.2 ? 0 : Math.max(2, Math.round(span - 0.5));
  }

  private int boldSpan() {
    double normal = cell.grid().columnsPerInch() / 180.0;
    double size = Math.min(cell.size(), cell.columns() * 10.0 / cell.grid().columnsPerInch());
    return cell.bold() ? (int) Math.max(2, Math.round(normal * size)) : 0;
  }

  /** Maps a height in the font to one in rows from the top, flattening the overshoot of bowls. */
  private double row(double y) {
    double overshoot = metrics.capital() * OVERSHOOT;
    double perUnit = (cell.baseline() - capitalTop) / metrics.capital();
    if (y < 0) {
      double depth = Math.max(metrics.descender(), -outline.bottom()) - overshoot;
      double rows = Math.min(cell.rows() - cell.baseline(), Math.ceil(depth * perUnit));
      return cell.baseline() + Math.max(0, -y - overshoot) / depth * rows;
    }
    if (y <= metrics.xHeight() + overshoot) {
      return between(y, 0, metrics.xHeight(), cell.baseline(), xTop);
    }
    if (y <= metrics.capital() + overshoot) {
      return between(y, metrics.xHeight() + overshoot, metrics.capital(), xTop, capitalTop);
    }
    double from = metrics.capital() + overshoot;
    double top = Math.max(0, Math.round(capitalTop - (outline.top() - from) * perUnit));
    return between(y, from, outline.top(), capitalTop, top);
  }

  private static double between(double y, double low, double high, double lowRow, double highRow) {
    return lowRow + (highRow - lowRow) * Math.min(1, (y - low) / (high - low));
  }

  private Bitmap slice(Outline placed) {
    Bitmap slices = new Bitmap(cell.columns() * SLICES, cell.rows());
    double bar = metrics.bar() * (cell.baseline() - capitalTop) / metrics.capital();
    double barRows = Math.max(1, Math.round(bar + 1 - cell.dotRows()));
    for (int x = 0; x < slices.width(); x++) {
      for (Span span : placed.spansAt(x + 0.5)) {
        int top = (int) Math.round(span.from());
        int rows = (int) Math.round(span.to()) - top;
        if (span.length() < bar + 2) {
          rows = (int) Math.max(1, Math.round(span.length() - bar + barRows - 0.15));
          top = topOfThinStroke(span, rows);
        }
        slices.fill(x, Math.max(0, Math.min(top, cell.rows() - rows)), 1, rows);
      }
    }
    return slices;
  }

  /** A stroke that touches a guide line stays on it; any other keeps its centre. */
  private int topOfThinStroke(Span span, int rows) {
    if (isNear(span.to(), cell.baseline())) {
      return cell.baseline() - rows;
    }
    if (isNear(span.from(), xTop) || isNear(span.from(), capitalTop)) {
      return (int) Math.round(span.from());
    }
    return (int) Math.round(span.centre() - rows / 2.0);
  }

  private static boolean isNear(double edge, int guide) {
    return Math.abs(edge - guide) < 0.3;
  }
}
