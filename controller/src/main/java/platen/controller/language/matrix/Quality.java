package platen.controller.language.matrix;

import platen.controller.font.NeedleGrid;
import platen.hal.unit.Length;

/**
 * A print quality: which dot grids its characters stand on.
 *
 * @param draft whether it prints the draft face, whatever typeface is selected
 * @param grid the grid of plain text at 10 characters an inch
 * @param fine the grid of bold, proportional and narrow characters
 * @param script the grid of superscripts and subscripts
 */
public record Quality(boolean draft, NeedleGrid grid, NeedleGrid fine, NeedleGrid script) {
  public static final Quality DRAFT_9 =
      new Quality(true, NeedleGrid.DRAFT_9, NeedleGrid.DRAFT_9_FINE, NeedleGrid.NLQ_9);
  public static final Quality NLQ_9 = letter(NeedleGrid.NLQ_9);
  public static final Quality DRAFT_24 =
      new Quality(true, NeedleGrid.DRAFT_24, NeedleGrid.LQ_24, NeedleGrid.LQ_24);
  public static final Quality LQ_24 = letter(NeedleGrid.LQ_24);

  /**
   * 9-pin draft for a head of 24 needles, whose thin dots would not touch on the 9-pin grid. It
   * keeps that grid's baseline and nearly its height.
   */
  public static final Quality DRAFT_9_ON_24 =
      new Quality(true, ninePinCell(180), ninePinCell(360), ninePinCell(360));

  /** The 4247's Fast Draft. Its DP quality is {@link #DRAFT_9}. */
  public static final Quality FORMS_FAST =
      new Quality(true, NeedleGrid.FORMS_FAST, NeedleGrid.DRAFT_9_FINE, NeedleGrid.NLQ_9);

  public static final Quality FORMS_TEXT =
      new Quality(true, NeedleGrid.FORMS_TEXT, NeedleGrid.FORMS_TEXT, NeedleGrid.FORMS_NLQ);
  public static final Quality FORMS_NLQ = letter(NeedleGrid.FORMS_NLQ);

  private static Quality letter(NeedleGrid grid) {
    return new Quality(false, grid, grid, grid);
  }

  private static NeedleGrid ninePinCell(int columnsPerInch) {
    NeedleGrid needles = NeedleGrid.LQ_24;
    return new NeedleGrid(columnsPerInch, needles.rowsPerInch(), 23, 18, needles.dotDiameter());
  }

  NeedleGrid gridFor(long cellWidth, boolean detailed, boolean small) {
    if (small) {
      return script;
    }
    return detailed || cellWidth < Style.PICA ? fine : grid;
  }

  /** Returns how far below the first impression double strike puts the second. */
  long restrike() {
    return Length.inches(1, grid.rowsPerInch() == NeedleGrid.LQ_24.rowsPerInch() ? 360 : 216);
  }
}
