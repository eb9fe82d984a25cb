package platen.controller.language.ipds.page;

import platen.controller.font.NeedleGrid;
import platen.hal.board.Profile;
import platen.hal.unit.Length;

/** The grids that a kind of head prints well. */
public enum Head {
  /** Rows 1/72 inch apart, and a second pass between them. */
  NINE_NEEDLES(NeedleGrid.DRAFT_9, NeedleGrid.DRAFT_9_FINE, NeedleGrid.NLQ_9, 144),
  /** Rows 1/180 inch apart. A feed of 1/360 inch cannot space rows evenly at 144 to the inch. */
  TWENTY_FOUR_NEEDLES(NeedleGrid.DRAFT_24, NeedleGrid.LQ_24, NeedleGrid.LQ_24, 360);

  private static final int FEWEST_FOR_FINE_ROWS = 24;

  private final NeedleGrid draft;
  private final NeedleGrid fineDraft;
  private final NeedleGrid letter;
  private final int finestRowsPerInch;

  Head(NeedleGrid draft, NeedleGrid fineDraft, NeedleGrid letter, int finestRowsPerInch) {
    this.draft = draft;
    this.fineDraft = fineDraft;
    this.letter = letter;
    this.finestRowsPerInch = finestRowsPerInch;
  }

  public static Head of(Profile profile) {
    return profile.thermal() || profile.needles() >= FEWEST_FOR_FINE_ROWS
        ? TWENTY_FOUR_NEEDLES
        : NINE_NEEDLES;
  }

  public NeedleGrid draft() {
    return draft;
  }

  public NeedleGrid fineDraft() {
    return fineDraft;
  }

  public NeedleGrid letter() {
    return letter;
  }

  public long dotDiameter() {
    return letter.dotDiameter();
  }

  /** Returns the distance between the rows of rules, images and graphics. */
  public long rowPitch() {
    return letter.rowPitch();
  }

  /** Returns the least distance between rows, for bars that lie across the paper. */
  public long finestRowPitch() {
    return Length.INCH / finestRowsPerInch;
  }

  /** Returns the height that one pass of the head covers. */
  long swath() {
    return draft.rows() * draft.rowPitch();
  }
}
