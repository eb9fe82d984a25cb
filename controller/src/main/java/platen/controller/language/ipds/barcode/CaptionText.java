package platen.controller.language.ipds.barcode;

import java.util.ArrayList;
import java.util.List;
import platen.controller.language.ipds.font.Lettering;
import platen.controller.language.ipds.page.Canvas;
import platen.controller.language.ipds.page.ObjectArea;
import platen.controller.language.ipds.stream.IpdsException;
import platen.controller.raster.Bitmap;
import platen.controller.symbol.CaptionFont;
import platen.hal.unit.Length;

/**
 * The readable text of one symbol. Glyphs need a finer grid than bars, so this notes where the
 * painter wants each character and draws them afterwards.
 */
final class CaptionText implements CaptionFont {
  private record Placed(char character, int column, int row) {}

  private final Lettering lettering;
  private final BarGrid grid;
  private final long widest;
  private final List<Placed> characters = new ArrayList<>();

  /** Characters are narrowed to {@code widest}, which lets digits fit between guard bars. */
  CaptionText(Lettering lettering, BarGrid grid, long widest) {
    this.lettering = lettering;
    this.grid = grid;
    this.widest = widest;
  }

  @Override
  public int height() {
    return grid.rows(Lettering.HEIGHT);
  }

  @Override
  public int width(char character) {
    return (int) Length.nearest(Math.min(widest, lettering.width(character)), grid.across());
  }

  @Override
  public void draw(char character, Bitmap target, int x, int y) {
    characters.add(new Placed(character, x, y));
  }

  /** Draws the text of a picture whose top left corner is at a point of the area. */
  void print(Canvas canvas, ObjectArea area, long left, long top) throws IpdsException {
    int sine = area.turned() ? 1 : 0;
    for (Placed placed : characters) {
      long x = left + placed.column() * grid.across();
      long y = top + placed.row() * grid.along() + lettering.ascent();
      long width = width(placed.character()) * grid.across();
      Bitmap glyph = lettering.residentGlyph(placed.character(), width);
      lettering.drawTurned(canvas, glyph, area.mediumX(x, y), area.mediumY(x, y), 1 - sine, sine);
      // Turned text is transcribed as one line, from where its picture begins.
      long lineX = area.mediumX(left, y) + x - left;
      lettering.transcribe(canvas, placed.character(), lineX, area.mediumY(left, y), width);
    }
  }
}
