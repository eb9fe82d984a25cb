package platen.controller.language.forms;

import platen.controller.font.NeedleGrid;
import platen.controller.language.matrix.Quality;
import platen.hal.board.Profile;

/** Whose meanings the commands have, and which dot grids the print qualities stand on. */
public enum Model {
  COMPUPRINT_4247,
  PRINTRONIX_S828,
  PROPRINTER,
  PROPRINTER_X24;

  private static final int FINE_HEAD = 24;
  private static final Quality FAST_24 = draft24(90);
  private static final Quality TEXT_24 = draft24(240);

  public static Model of(Profile profile) {
    return switch (profile.dialect()) {
      case COMPUPRINT_4247 -> COMPUPRINT_4247;
      case PRINTRONIX_S828 -> PRINTRONIX_S828;
      default -> profile.needles() >= FINE_HEAD ? PROPRINTER_X24 : PROPRINTER;
    };
  }

  /** Returns whether it has the native commands, and more than one emulation. */
  public boolean isFormsPrinter() {
    return is4247() || isS828();
  }

  public boolean is4247() {
    return this == COMPUPRINT_4247;
  }

  public boolean isS828() {
    return this == PRINTRONIX_S828;
  }

  public boolean has24Needles() {
    return isS828() || this == PROPRINTER_X24;
  }

  public Quality grids(PrintQuality quality) {
    return switch (quality) {
      case FAST_DRAFT -> has24Needles() ? FAST_24 : Quality.FORMS_FAST;
      case DP -> has24Needles() ? Quality.DRAFT_24 : Quality.DRAFT_9;
      case DP_TEXT -> has24Needles() ? TEXT_24 : Quality.FORMS_TEXT;
      case NLQ -> has24Needles() ? Quality.LQ_24 : is4247() ? Quality.FORMS_NLQ : Quality.NLQ_9;
    };
  }

  private static Quality draft24(int columnsPerInch) {
    NeedleGrid fine = NeedleGrid.LQ_24;
    NeedleGrid grid =
        new NeedleGrid(
            columnsPerInch, fine.rowsPerInch(), fine.rows(), fine.baseline(), fine.dotDiameter());
    return new Quality(true, grid, fine, fine);
  }
}
