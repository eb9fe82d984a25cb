package platen.controller.language.ppds;

import platen.controller.font.NeedleGrid;
import platen.controller.language.forms.PrintQuality;
import platen.controller.language.matrix.Style;
import platen.controller.language.matrix.UserGlyph;
import platen.controller.language.table.Args;
import platen.controller.raster.Bitmap;

/** ESC =, in the 4247's format of packed bits and in the Proprinter's of 13 bytes a character. */
final class DownloadCommand {
  private static final int FORMAT = 2;
  private static final int PACKED = 0x13;
  private static final int PROPRINTER = 20;

  // Places among the parameters of the packed format.
  private static final int FONT = 3;
  private static final int WIDTH = 4;
  private static final int HEIGHT = 5;
  private static final int FIRST_CODE = 6;
  private static final int COUNT = 7;
  private static final int IMAGES = 8;

  // The Proprinter's format.
  private static final int START_CODE = 3;
  private static final int ATTRIBUTES = 2;
  private static final int COLUMNS = 11;
  private static final int TALL_ROWS = 12;
  private static final int EXTEND_LINES = 1;
  private static final int REPEAT_SHADING = 3;

  private DownloadCommand() {}

  static void read(Ppds p, Args a) {
    if (a.u16(0) == 0) {
      if (!p.model.is4247()) {
        p.downloads.clear();
      }
    } else if (a.at(FORMAT) == PACKED) {
      readPacked(p, a);
    } else if (a.at(FORMAT) == PROPRINTER) {
      readProprinter(p, a);
    } else {
      p.forms().warn("ESC = has no format " + a.at(FORMAT) + ", so its characters are not stored");
    }
  }

  private static void readPacked(Ppds p, Args a) {
    LocalFont font = LocalFont.of(p, a.at(FONT));
    int width = a.at(WIDTH);
    int height = a.at(HEIGHT);
    int size = (width * height + Byte.SIZE - 1) / Byte.SIZE;
    if (font == null
        || width == 0
        || (height != NeedleGrid.DRAFT_9.rows() && height != NeedleGrid.FORMS_NLQ.rows())) {
      p.forms()
          .warn("ESC = names no font of that number and size, so its characters are not stored");
    } else if (a.at(FIRST_CODE) + a.at(COUNT) > Downloads.CODES
        || IMAGES + a.at(COUNT) * size > a.size()) {
      p.forms().warn("ESC = counts more characters than it can hold, so none is stored");
    } else {
      NeedleGrid grid = gridOf(font, height);
      for (int i = 0; i < a.at(COUNT); i++) {
        Bitmap dots = unpack(a, IMAGES + i * size, width, height);
        UserGlyph glyph = new UserGlyph(dots, grid, width * grid.columnPitch(), 0, Style.PICA);
        p.downloads.define(
            p.model.grids(font.quality()), font.downloaded(), a.at(FIRST_CODE) + i, glyph);
      }
    }
  }

  private static NeedleGrid gridOf(LocalFont font, int height) {
    if (height == NeedleGrid.FORMS_NLQ.rows()) {
      return NeedleGrid.FORMS_NLQ;
    }
    return font.quality() == PrintQuality.DP_TEXT ? NeedleGrid.FORMS_TEXT : NeedleGrid.DRAFT_9;
  }

  /** The columns follow one another with no padding, each from the top. */
  private static Bitmap unpack(Args a, int from, int width, int height) {
    Bitmap dots = new Bitmap(width, height);
    for (int bit = 0; bit < width * height; bit++) {
      if (a.bit(from + bit / Byte.SIZE, Byte.SIZE - 1 - bit % Byte.SIZE)) {
        dots.set(bit / height, bit % height);
      }
    }
    return dots;
  }

  /** These characters serve every quality. */
  private static void readProprinter(Ppds p, Args a) {
    int code = a.at(START_CODE);
    int size = ATTRIBUTES + COLUMNS;
    for (int at = START_CODE + 1;
        at + size <= a.size() && code < Downloads.CODES;
        at += size, code++) {
      UserGlyph glyph = proprinterGlyph(a, at);
      for (PrintQuality quality : PrintQuality.values()) {
        p.downloads.define(p.model.grids(quality), true, code, glyph);
      }
    }
  }

  private static UserGlyph proprinterGlyph(Args a, int at) {
    NeedleGrid grid = NeedleGrid.DRAFT_9;
    int expansion = a.at(at) & 3;
    boolean descends = a.bit(at, 7) && expansion == 0;
    Bitmap dots = new Bitmap(COLUMNS, expansion == 0 ? grid.rows() : TALL_ROWS);
    for (int x = 0; x < COLUMNS; x++) {
      int column = a.at(at + ATTRIBUTES + x);
      dots.setColumnByte(x, descends ? 1 : 0, column);
      if (expansion == REPEAT_SHADING) {
        dots.setColumnByte(x, Byte.SIZE, column);
      } else if (expansion == EXTEND_LINES && column % 2 == 1) {
        dots.fill(x, Byte.SIZE, 1, TALL_ROWS - Byte.SIZE);
      }
    }
    int offset = a.at(at + 1) >> 4 & 7;
    int printed = a.at(at + 1) & 15;
    int width = printed == 0 ? COLUMNS : Math.min(COLUMNS, printed);
    return new UserGlyph(dots, grid, (width + 1) * grid.columnPitch(), offset, Style.PICA);
  }
}
