package platen.controller.font;

/** The room that one needle glyph has, in columns and rows of its grid, and the style asked for. */
record Cell(
    NeedleGrid grid,
    int columns,
    int rows,
    int baseline,
    boolean bold,
    boolean italic,
    boolean proportional) {
  static final int NORMAL_PITCH = 10;

  private static final double CAPITAL_SHARE = 0.725;
  private static final double ITALIC_SLOPE = 0.2;

  /** Returns a cell as wide as this one and a share of its height. */
  Cell lowered(double share) {
    int newRows = (int) Math.round(rows * share);
    int newBaseline = (int) Math.round(baseline * share);
    return new Cell(grid, columns, newRows, newBaseline, bold, italic, proportional);
  }

  Cell fixed() {
    return new Cell(grid, columns, rows, baseline, bold, italic, false);
  }

  /** Returns how many rows a capital takes: 7 of 9, 13 of 18, 17 of 24. */
  int capitalRows() {
    return Math.min(baseline, (int) Math.round(rows * CAPITAL_SHARE));
  }

  /** Returns the height as a multiple of the normal one. */
  double size() {
    return (double) rows / grid.rows();
  }

  /** Returns the columns of a condensed, normal or expanded fixed cell, whichever is nearest. */
  double nearestPitch(double columnsAsked) {
    double normal = size() * grid.columnsPerInch() / NORMAL_PITCH;
    return Math.scalb(normal, Math.getExponent(columnsAsked / normal * Math.sqrt(2)));
  }

  double dotColumns() {
    return (double) grid.dotDiameter() / grid.columnPitch();
  }

  double dotRows() {
    return (double) grid.dotDiameter() / grid.rowPitch();
  }

  /** Returns the columns by which each row stands to the right of the one below. */
  double slant() {
    double upright = ITALIC_SLOPE * grid.columnsPerInch() / grid.rowsPerInch();
    // Tall, narrow cells have no room for the full slope.
    return italic ? Math.min(upright, (proportional ? 0.4 : 0.25) * columns / capitalRows()) : 0;
  }
}
