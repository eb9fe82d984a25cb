package platen.controller.language.ipds.barcode;

import platen.controller.language.ipds.page.Head;
import platen.controller.language.ipds.page.Layer;
import platen.controller.language.ipds.page.Sheet;
import platen.controller.language.ipds.page.Units;
import platen.hal.unit.Length;

/**
 * The grid that a symbol is painted on, seen from the upright symbol.
 *
 * @param across the distance between dots in the direction that a scanner reads
 * @param along the distance between dots along a bar
 * @param overhang how many dots narrower a bar is drawn, because the needle's mark spreads
 */
record BarGrid(Layer layer, long across, long along, int overhang) {
  private static final long FINE_PITCH = Length.inches(1, 180);

  /** Picks a grid that divides the module, with dots close enough to leave solid bars. */
  static BarGrid of(Sheet sheet, long module, boolean turned) {
    Head head = sheet.head();
    if (turned) {
      long pitch = head.finestRowPitch();
      return new BarGrid(sheet.layer(Units.PEL, pitch), pitch, Units.PEL, overhang(head, pitch));
    }
    long pitch = module % Units.PEL == 0 ? Units.PEL : FINE_PITCH;
    Layer layer = sheet.layer(pitch, head.rowPitch());
    return new BarGrid(layer, pitch, head.rowPitch(), overhang(head, pitch));
  }

  /** Rounds down, so that a symbol is never longer than its host has allowed for. */
  int columns(long length) {
    return (int) (length / across);
  }

  int rows(long length) {
    return (int) Math.min(Integer.MAX_VALUE, Length.nearest(length, along));
  }

  private static int overhang(Head head, long pitch) {
    return (int) Length.nearest(head.dotDiameter() - pitch, pitch);
  }
}
