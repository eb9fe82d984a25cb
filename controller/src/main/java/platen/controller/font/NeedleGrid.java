package platen.controller.font;

import platen.hal.unit.Length;

/**
 * The places where a needle head may put the dots of text. Columns are half-dot positions: no row
 * of a glyph has dots in two neighbouring columns.
 *
 * @param rows the height of a cell of normal size
 * @param baseline how many of those rows lie above the baseline
 * @param dotDiameter a {@link Length}
 */
public record NeedleGrid(
    int columnsPerInch, int rowsPerInch, int rows, int baseline, long dotDiameter) {
  private static final long THICK_NEEDLE = Length.millimetres(0.3);
  private static final long THIN_NEEDLE = Length.millimetres(0.2);

  /** 9-pin draft, and the 4247's DP quality (60 x 72 dots an inch). */
  public static final NeedleGrid DRAFT_9 = new NeedleGrid(120, 72, 9, 7, THICK_NEEDLE);

  /** 9-pin draft at half speed, as those printers use for bold and for pitches above 10 cpi. */
  public static final NeedleGrid DRAFT_9_FINE = new NeedleGrid(240, 72, 9, 7, THICK_NEEDLE);

  /** 9-pin near letter quality; also the grid for draft superscripts and subscripts. */
  public static final NeedleGrid NLQ_9 = new NeedleGrid(240, 144, 18, 14, THICK_NEEDLE);

  public static final NeedleGrid DRAFT_24 = new NeedleGrid(120, 180, 24, 20, THIN_NEEDLE);

  /** 24-pin letter quality; also the grid for draft in bold or above 12 cpi. */
  public static final NeedleGrid LQ_24 = new NeedleGrid(360, 180, 24, 20, THIN_NEEDLE);

  /** The 4247's 45 x 72 dots an inch. */
  public static final NeedleGrid FORMS_FAST = new NeedleGrid(90, 72, 9, 7, THICK_NEEDLE);

  /** The 4247's 100 x 72 dots an inch. */
  public static final NeedleGrid FORMS_TEXT = new NeedleGrid(200, 72, 9, 7, THICK_NEEDLE);

  /** The 4247's 100 x 144 dots an inch. */
  public static final NeedleGrid FORMS_NLQ = new NeedleGrid(200, 144, 18, 14, THICK_NEEDLE);

  /** Returns the distance between columns, as a {@link Length}. */
  public long columnPitch() {
    return Length.INCH / columnsPerInch;
  }

  /** Returns the distance between rows, as a {@link Length}. */
  public long rowPitch() {
    return Length.INCH / rowsPerInch;
  }
}
