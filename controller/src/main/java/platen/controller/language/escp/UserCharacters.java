package platen.controller.language.escp;

import platen.controller.font.NeedleFont.Script;
import platen.controller.font.NeedleGrid;
import platen.controller.language.form.BitImage;
import platen.controller.language.form.Style;
import platen.controller.language.form.UserGlyph;
import platen.controller.language.table.Args;
import platen.controller.raster.Bitmap;

/** Reads ESC &amp;, whose layout depends on the level, the quality and the script. */
final class UserCharacters {
  private static final int HEADER = 3;
  private static final int DRAFT_COLUMNS = 11;
  private static final int DRAFT_BYTES = 1 + DRAFT_COLUMNS;
  private static final int WIDTH_BYTES = 3;
  private static final int SUBSCRIPT_DROP = 8;
  private static final NeedleGrid NLQ_GRID =
      new NeedleGrid(120, 144, 18, 14, NeedleGrid.NLQ_9.dotDiameter());

  private UserCharacters() {}

  static long length(Escp p, Args soFar) {
    int end = HEADER;
    for (int code = soFar.at(1); code <= soFar.at(2) && end <= soFar.size(); code++) {
      end += size(p, soFar, end);
    }
    return end;
  }

  static void define(Escp p, Args a) {
    p.characters.prepareUserSet(kind(p));
    int at = HEADER;
    for (int code = a.at(1); code <= a.at(2); code++) {
      p.characters.define(code, isNinePinDraft(p) ? ninePinDraft(a, at) : withWidths(p, a, at));
      at += size(p, a, at);
    }
  }

  /** Returns a number that differs between characters that cannot be stored together. */
  static int kind(Escp p) {
    int quality = p.lettering.isLetterQuality() ? 1 : 0;
    return p.level.ninePin()
        ? quality
        : quality + (isSmall(p) ? 2 : 0) + (p.lettering.proportional ? 4 : 0);
  }

  private static int size(Escp p, Args a, int at) {
    return isNinePinDraft(p) ? DRAFT_BYTES : WIDTH_BYTES + bytesPerColumn(p) * a.at(at + 1);
  }

  private static UserGlyph ninePinDraft(Args a, int at) {
    boolean upperNeedles = a.bit(at, 7);
    int first = a.at(at) >> 4 & 7;
    int last = Math.min(DRAFT_COLUMNS, a.at(at) & 15);
    NeedleGrid grid = NeedleGrid.DRAFT_9;
    Bitmap dots = new Bitmap(DRAFT_COLUMNS, grid.rows());
    for (int x = 0; x < DRAFT_COLUMNS; x++) {
      BitImage.setColumnByte(dots, x, upperNeedles ? 0 : 1, a.at(at + 1 + x));
    }
    BitImage.dropAdjacentDots(dots);
    long width = Math.max(1, last - first + 1) * grid.columnPitch();
    return new UserGlyph(dots, grid, width, first, Style.PICA);
  }

  private static UserGlyph withWidths(Escp p, Args a, int at) {
    boolean ninePin = p.level.ninePin();
    NeedleGrid grid =
        ninePin ? NLQ_GRID : p.lettering.isLetterQuality() ? NeedleGrid.LQ_24 : NeedleGrid.DRAFT_24;
    int before = a.at(at);
    int columns = a.at(at + 1);
    int depth = bytesPerColumn(p);
    int top = isSmall(p) && p.lettering.script == Script.SUB ? SUBSCRIPT_DROP : 0;
    Bitmap dots = new Bitmap(before + columns, grid.rows());
    for (int i = 0; i < columns * depth; i++) {
      int bits = a.at(at + WIDTH_BYTES + i);
      BitImage.setColumnByte(dots, before + i / depth, top + i % depth * Byte.SIZE, bits);
    }
    if (!ninePin) {
      BitImage.dropAdjacentDots(dots);
    }
    long width = Math.max(1, before + columns + a.at(at + 2)) * grid.columnPitch();
    return new UserGlyph(dots, grid, width, 0, ninePin ? Style.PICA : 0);
  }

  private static boolean isNinePinDraft(Escp p) {
    return p.level.ninePin() && !p.lettering.isLetterQuality();
  }

  private static boolean isSmall(Escp p) {
    return !p.level.ninePin() && p.lettering.script != Script.NORMAL;
  }

  private static int bytesPerColumn(Escp p) {
    return isSmall(p) ? 2 : 3;
  }
}
