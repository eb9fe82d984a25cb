package platen.controller.language.escp;

import platen.controller.font.NeedleFont.Script;
import platen.controller.font.NeedleGrid;
import platen.controller.language.matrix.BitImage;
import platen.controller.language.matrix.Style;
import platen.controller.language.matrix.UserGlyph;
import platen.controller.language.table.Args;
import platen.controller.raster.Bitmap;

/** The layouts of ESC &amp;, among which the level and the quality choose. */
public enum UserCharacters {
  NINE_PIN_DRAFT,
  NINE_PIN_NLQ,
  TWENTY_FOUR_PIN;

  private static final int DRAFT_COLUMNS = 11;
  private static final int DRAFT_BYTES = 1 + DRAFT_COLUMNS;
  private static final int WIDTH_BYTES = 3;
  private static final int SUBSCRIPT_DROP = 8;
  private static final NeedleGrid NLQ_GRID =
      new NeedleGrid(120, 144, 18, 14, NeedleGrid.NLQ_9.dotDiameter());

  /** Returns the layout that an Epson printer expects in its present state. */
  public static UserCharacters of(Escp p) {
    if (!p.level.ninePin()) {
      return TWENTY_FOUR_PIN;
    }
    return p.lettering.isLetterQuality() ? NINE_PIN_NLQ : NINE_PIN_DRAFT;
  }

  /** Measures parameters that have the first and the last code at {@code codes}. */
  public long length(Escp p, Args soFar, int codes) {
    if (soFar.size() < codes + 2) {
      return soFar.size() + 1L;
    }
    int end = codes + 2;
    for (int code = soFar.at(codes); code <= soFar.at(codes + 1) && end <= soFar.size(); code++) {
      end += size(p, soFar, end);
    }
    return end;
  }

  /** Stores the characters that {@link #length} has measured. */
  public void define(Escp p, Args a, int codes) {
    p.characters.prepareUserSet(kind(p.level, p.lettering));
    int at = codes + 2;
    for (int code = a.at(codes); code <= a.at(codes + 1); code++) {
      p.characters.define(
          code, this == NINE_PIN_DRAFT ? ninePinDraft(a, at) : withWidths(p, a, at));
      at += size(p, a, at);
    }
  }

  /** Returns a number that differs between characters that cannot be stored together. */
  static int kind(Level level, Lettering lettering) {
    int quality = lettering.isLetterQuality() ? 1 : 0;
    return level.ninePin()
        ? quality
        : quality + (lettering.script == Script.NORMAL ? 0 : 2) + (lettering.proportional ? 4 : 0);
  }

  private int size(Escp p, Args a, int at) {
    return this == NINE_PIN_DRAFT ? DRAFT_BYTES : WIDTH_BYTES + bytesPerColumn(p) * a.at(at + 1);
  }

  private static UserGlyph ninePinDraft(Args a, int at) {
    boolean upperNeedles = a.bit(at, 7);
    int first = a.at(at) >> 4 & 7;
    int last = Math.min(DRAFT_COLUMNS, a.at(at) & 15);
    NeedleGrid grid = NeedleGrid.DRAFT_9;
    Bitmap dots = new Bitmap(DRAFT_COLUMNS, grid.rows());
    for (int x = 0; x < DRAFT_COLUMNS; x++) {
      dots.setColumnByte(x, upperNeedles ? 0 : 1, a.at(at + 1 + x));
    }
    BitImage.dropAdjacentDots(dots);
    long width = Math.max(1, last - first + 1) * grid.columnPitch();
    return new UserGlyph(dots, grid, width, first, Style.PICA);
  }

  private UserGlyph withWidths(Escp p, Args a, int at) {
    boolean ninePin = this == NINE_PIN_NLQ;
    NeedleGrid grid =
        ninePin ? NLQ_GRID : p.lettering.isLetterQuality() ? NeedleGrid.LQ_24 : NeedleGrid.DRAFT_24;
    int before = a.at(at);
    int columns = a.at(at + 1);
    int depth = bytesPerColumn(p);
    int top = isSmall(p) && p.lettering.script == Script.SUB ? SUBSCRIPT_DROP : 0;
    Bitmap dots = new Bitmap(before + columns, grid.rows());
    for (int i = 0; i < columns * depth; i++) {
      int bits = a.at(at + WIDTH_BYTES + i);
      dots.setColumnByte(before + i / depth, top + i % depth * Byte.SIZE, bits);
    }
    if (!ninePin) {
      BitImage.dropAdjacentDots(dots);
    }
    long width = Math.max(1, before + columns + a.at(at + 2)) * grid.columnPitch();
    return new UserGlyph(dots, grid, width, 0, ninePin ? Style.PICA : 0);
  }

  private boolean isSmall(Escp p) {
    return this == TWENTY_FOUR_PIN && p.lettering.script != Script.NORMAL;
  }

  private int bytesPerColumn(Escp p) {
    return isSmall(p) ? 2 : 3;
  }
}
