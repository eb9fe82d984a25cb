package platen.controller.language.ppds;

import platen.controller.font.NeedleGrid;
import platen.controller.language.forms.PrintQuality;
import platen.controller.language.matrix.Style;
import platen.controller.language.matrix.UserGlyph;
import platen.controller.language.table.Args;
import platen.controller.raster.Bitmap;

/** ESC =, in the 4247's format of packed bits and in the Proprinter's for draft and for NLQ. */
final class DownloadCommand {
  private static final int FORMAT = 2;
  private static final int PACKED = 0x13;
  private static final int PROPRINTER = 20;
  private static final int PROPRINTER_NLQ = 21;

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
  private static final int NLQ_COLUMNS = 23;
  private static final int NLQ_PASSES = 2;
  private static final int TALL_ROWS = 12;
  private static final int DESCENDER = 0x80;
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
    } else if (a.at(FORMAT) == PROPRINTER_NLQ) {
      readProprinterNlq(p, a);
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

  private static void readProprinterNlq(Ppds p, Args a) {
    int code = a.at(START_CODE);
    int size = ATTRIBUTES + NLQ_PASSES * NLQ_COLUMNS;
    for (int at = START_CODE + 1;
        at + size <= a.size() && code < Downloads.CODES;
        at += size, code++) {
      UserGlyph glyph = new UserGlyph(nlqDots(a, at), NeedleGrid.NLQ_9, Style.PICA, 0, Style.PICA);
      p.downloads.define(p.model.grids(PrintQuality.NLQ), true, code, glyph);
    }
  }

  /** Each column has a byte for the first pass, then one for the second, half a dot lower. */
  private static Bitmap nlqDots(Args a, int at) {
    Bitmap dots = new Bitmap(NLQ_COLUMNS, NLQ_PASSES * TALL_ROWS);
    for (int pass = 0; pass < NLQ_PASSES; pass++) {
      Bitmap rows = onePass(a, a.at(at), at + ATTRIBUTES + pass, NLQ_COLUMNS, NLQ_PASSES);
      for (int y = 0; y < rows.height(); y++) {
        dots.setWord(0, NLQ_PASSES * y + pass, rows.word(0, y));
      }
    }
    return dots;
  }

  /** Reads columns that lie {@code step} bytes apart, lowered or extended as the attribute says. */
  private static Bitmap onePass(Args a, int attribute, int from, int columns, int step) {
    int expansion = attribute & 3;
    boolean descends = attribute >= DESCENDER && expansion == 0;
    Bitmap dots = new Bitmap(columns, expansion == 0 ? NeedleGrid.DRAFT_9.rows() : TALL_ROWS);
    for (int x = 0; x < columns; x++) {
      int column = a.at(from + x * step);
      dots.setColumnByte(x, descends ? 1 : 0, column);
      if (expansion == REPEAT_SHADING) {
        dots.setColumnByte(x, Byte.SIZE, column);
      } else if (expansion == EXTEND_LINES && column % 2 == 1) {
        dots.fill(x, Byte.SIZE, 1, TALL_ROWS - Byte.SIZE);
      }
    }
    return dots;
  }

  private static UserGlyph proprinterGlyph(Args a, int at) {
    NeedleGrid grid = NeedleGrid.DRAFT_9;
    Bitmap dots = onePass(a, a.at(at), at + ATTRIBUTES, COLUMNS, 1);
    int offset = a.at(at + 1) >> 4 & 7;
    int printed = a.at(at + 1) & 15;
    int width = printed == 0 ? COLUMNS : Math.min(COLUMNS, printed);
    return new UserGlyph(dots, grid, (width + 1) * grid.columnPitch(), offset, Style.PICA);
  }
}
