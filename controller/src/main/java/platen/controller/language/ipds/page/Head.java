package platen.controller.language.ipds.page;

import platen.controller.font.NeedleGrid;
import platen.hal.board.Profile;
import platen.hal.unit.Length;

/**
 * The grids that a kind of head prints well.
 *
 * @param finestRowPitch the least distance between rows, for bars that lie across the paper
 */
public record Head(NeedleGrid draft, NeedleGrid fineDraft, NeedleGrid letter, long finestRowPitch) {
  /** Rows 1/72 inch apart, and a second pass between them. */
  private static final Head NINE_NEEDLES =
      new Head(
          NeedleGrid.DRAFT_9, NeedleGrid.DRAFT_9_FINE, NeedleGrid.NLQ_9, Length.inches(1, 144));

  /** Rows 1/180 inch apart. A feed of 1/360 inch cannot space rows evenly at 144 to the inch. */
  private static final Head TWENTY_FOUR_NEEDLES =
      new Head(NeedleGrid.DRAFT_24, NeedleGrid.LQ_24, NeedleGrid.LQ_24, Length.inches(1, 360));

  /** A thermal head gets the thicker dots, which stay legible when its board shrinks the page. */
  public static Head of(Profile profile) {
    return profile.needles() >= TWENTY_FOUR_NEEDLES.draft.rows()
        ? TWENTY_FOUR_NEEDLES
        : NINE_NEEDLES;
  }

  public long dotDiameter() {
    return letter.dotDiameter();
  }

  /** Returns the distance between the rows of rules, images and graphics. */
  public long rowPitch() {
    return letter.rowPitch();
  }

  /** Returns the height that one pass of the head covers. */
  long swath() {
    return draft.rows() * draft.rowPitch();
  }
}
