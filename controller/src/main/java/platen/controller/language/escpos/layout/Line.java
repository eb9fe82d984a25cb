package platen.controller.language.escpos.layout;

import platen.controller.language.escpos.memory.Model;
import platen.controller.line.TextLine;
import platen.controller.raster.Bitmap;

/** The print buffer: characters and images that stand on one baseline. */
final class Line {
  private static final int NO_TEXT = -10_000;
  private static final int USUAL_COLUMN = 12;

  final Planes dots = new Planes();
  private final TextLine text = new TextLine();
  private final Bitmap spare = new Bitmap();
  private int ascent;
  private int extent;
  private int textAscent;
  private int textDescent;

  Line() {
    clear();
  }

  void clear() {
    dots.reset(0, 0);
    text.clear();
    text.columnWidth = USUAL_COLUMN * Model.DOT;
    ascent = 0;
    extent = 0;
    textAscent = NO_TEXT;
    textDescent = NO_TEXT;
  }

  boolean isEmpty() {
    return dots.height() == 0;
  }

  int ascent() {
    return ascent;
  }

  /** Returns where the rightmost item ends. */
  int extent() {
    return extent;
  }

  /**
   * Makes room for an item, and returns the row of its top.
   *
   * @param capacity how wide the line can get; only its first item decides
   * @param above how many of the item's rows lie above the baseline
   */
  int reserve(int capacity, int right, int height, int above) {
    if (isEmpty()) {
      dots.reset(capacity, 0);
      ascent = above;
    } else if (above > ascent) {
      lower(dots.black, above - ascent);
      lower(dots.red, above - ascent);
      ascent = above;
    }
    dots.black.growTo(ascent - above + height);
    dots.red.growTo(dots.height());
    extent = Math.max(extent, Math.min(right, dots.width()));
    return ascent - above;
  }

  void addText(int codePoint, int left, int width, int above, int height) {
    // A combining mark has no width, and must not share its place with the next character.
    text.add(codePoint, left * Model.DOT - (width == 0 ? 1 : 0), width * Model.DOT);
    textAscent = Math.max(textAscent, above);
    textDescent = Math.max(textDescent, height - above);
  }

  /** Returns the characters, measured from the line's top left corner. */
  TextLine text() {
    boolean none = text.size() == 0;
    text.top = none ? 0 : (ascent - textAscent) * Model.DOT;
    text.height = none ? 0 : (textAscent + textDescent) * Model.DOT;
    return text;
  }

  private void lower(Bitmap plane, int rows) {
    spare.copyFrom(plane);
    plane.reset(spare.width(), spare.height() + rows);
    plane.draw(spare, 0, rows);
  }
}
