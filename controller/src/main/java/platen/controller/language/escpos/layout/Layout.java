package platen.controller.language.escpos.layout;

import platen.controller.font.ReceiptFont;
import platen.controller.language.escpos.memory.Setting;
import platen.controller.language.escpos.memory.Settings;
import platen.controller.raster.Bitmap;

/**
 * Places characters and images along the current line, and sends finished lines to the paper or, in
 * page mode, to the page. Every distance is in dots.
 */
public final class Layout {
  /** A motion unit of one over this many inches is a dot. */
  public static final int DOTS_PER_INCH = 203;

  /** The longest feed of one command: 1016 mm. */
  public static final int MAX_FEED = 8128;

  private static final int MAX_BLANK_TEXT_LINES = 32;

  final Line line = new Line();
  final Page page = new Page();
  private final Settings settings;
  private final Output output;
  private final Bitmap turned = new Bitmap();
  private boolean pageMode;
  private int x;
  private int lastCell;

  public Layout(Settings settings, Output output) {
    this.settings = settings;
    this.output = output;
  }

  /** Drops whatever has not been printed, and selects standard mode. */
  public void discard() {
    clearLine();
    page.clear();
    pageMode = false;
  }

  public void clearLine() {
    line.clear();
    x = 0;
    lastCell = 0;
  }

  public boolean inPageMode() {
    return pageMode;
  }

  /** Tells whether standard mode is selected and the print buffer is empty. */
  public boolean atLineStart() {
    return !pageMode && line.isEmpty();
  }

  /** Tells whether anything waits to be printed. */
  public boolean holdsData() {
    return !line.isEmpty() || page.isUsed();
  }

  /** Converts motion units across the paper, dropping the fraction. */
  public int dotsAcross(int units) {
    return units * DOTS_PER_INCH / settings.get(Setting.UNITS_ACROSS);
  }

  public int dotsDown(int units) {
    return units * DOTS_PER_INCH / settings.get(Setting.UNITS_DOWN);
  }

  /** Converts motion units along a line of text, whichever way that runs. */
  public int dotsAlongLine(int units) {
    return sideways() ? dotsDown(units) : dotsAcross(units);
  }

  public int dotsBetweenLines(int units) {
    return sideways() ? dotsAcross(units) : dotsDown(units);
  }

  /** Returns the one of two settings that belongs to the present mode. */
  public Setting forMode(Setting standard, Setting paged) {
    return pageMode ? paged : standard;
  }

  public int lineSpacing() {
    return settings.get(forMode(Setting.LINE_SPACING, Setting.PAGE_LINE_SPACING));
  }

  public int lineWidth() {
    return pageMode
        ? page.area().lineLength()
        : Math.min(settings.get(Setting.AREA_WIDTH), output.width() - margin());
  }

  public int position() {
    return x;
  }

  /** Returns how much of the line is left. */
  public int room() {
    return Math.max(0, lineWidth() - x);
  }

  /** Moves along the line, unless that would leave the print area. */
  public void moveTo(int position) {
    if (position >= 0 && position <= lineWidth()) {
      x = position;
    }
  }

  public void tab() {
    if (x > 0 && room() == 0 && settings.tabAfter(x) >= 0) {
      lineFeed();
    }
    moveTo(Math.min(settings.tabAfter(x), lineWidth()));
  }

  /** Adds a character's cell, on a new line if it does not fit this one. */
  public void character(Bitmap cell, int above, int codePoint, boolean red) {
    if (x > 0 && cell.width() > room()) {
      lineFeed();
    }
    draw(cell, x, above, red);
    line.addText(codePoint, x, cell.width(), above, cell.height());
    lastCell = x;
    x += cell.width();
  }

  /** Draws over the last character. */
  public void overlay(Bitmap cell, int above, boolean red) {
    draw(cell, lastCell, above, red);
  }

  /** Adds a combining mark to the transcript, after the last character. */
  public void combine(int codePoint) {
    line.addText(codePoint, x, 0, 0, 0);
  }

  /** Adds an image to the line, with {@code above} of its rows over the baseline. */
  public void image(Bitmap image, int above, boolean red) {
    draw(image, x, above, red);
    x += image.width();
  }

  /** Adds text that an image shows to the transcript, centred on the last {@code width} dots. */
  public void caption(String text, ReceiptFont font, int width, int above) {
    int left = Math.max(0, x - (width + text.length() * font.width()) / 2);
    for (int i = 0; i < text.length(); i++) {
      line.addText(text.charAt(i), left + i * font.width(), font.width(), above, font.height());
    }
  }

  public void lineFeed() {
    feedLines(1);
  }

  /** Prints the line and feeds. Each line that is left empty is one in the transcript too. */
  public void feedLines(int count) {
    int empty = pageMode ? 0 : Math.min(MAX_BLANK_TEXT_LINES, line.isEmpty() ? count : count - 1);
    int height = printLine();
    for (int i = 0; i < empty; i++) {
      output.text(line.text(), 0);
    }
    advance(Math.max(height, Math.min(MAX_FEED, count * lineSpacing())));
  }

  /** Prints the line, and feeds by the distance or by the line's height if that is more. */
  public void feed(int distance) {
    advance(Math.max(printLine(), Math.min(MAX_FEED, distance)));
  }

  /** Prints the line and moves back up the paper. */
  public void feedBack(int distance) {
    printLine();
    advance(-Math.min(MAX_FEED, distance));
  }

  /** Returns where something of this width starts under the present alignment. */
  int aligned(int left, int areaWidth, int width) {
    return left + Math.max(0, areaWidth - width) * settings.get(Setting.ALIGNMENT) / 2;
  }

  int margin() {
    return Math.min(settings.get(Setting.LEFT_MARGIN), output.width());
  }

  void selectPageMode() {
    clearLine();
    page.setDirection(settings.get(Setting.PAGE_DIRECTION));
    pageMode = true;
  }

  /** Moves the line onto the page, but keeps the place along it. */
  void mapLine() {
    if (pageMode && !line.isEmpty()) {
      page.map(line);
      line.clear();
    }
  }

  /** Makes room in the line for an item, and returns the row of its top. */
  int reserve(int right, int height, int above) {
    return line.reserve(pageMode ? lineWidth() : output.width(), right, height, above);
  }

  private boolean sideways() {
    return pageMode && page.area().sideways();
  }

  private void draw(Bitmap item, int left, int above, boolean red) {
    int top = reserve(left + item.width(), item.height(), above);
    line.dots.plane(red).draw(item, left, top);
  }

  private void advance(int distance) {
    if (pageMode) {
      page.feed(distance);
    } else {
      output.feed(distance);
    }
  }

  /** Returns the least that the paper must then move. */
  private int printLine() {
    mapLine();
    int height = line.dots.height();
    if (height > 0) {
      output.beginReceipt();
      // An area too narrow for one character grows to the right, and then to the left.
      int areaWidth = Math.max(lineWidth(), line.extent());
      int left = Math.min(margin(), output.width() - areaWidth);
      int start = aligned(left, areaWidth, Math.max(x, line.extent()));
      int mirrored = 2 * left + areaWidth - start - line.dots.width();
      printPlane(false, start, mirrored);
      printPlane(true, start, mirrored);
      if (line.text().size() > 0) {
        output.text(line.text(), start);
      }
    }
    clearLine();
    return height;
  }

  private void printPlane(boolean red, int start, int startUpsideDown) {
    Bitmap plane = line.dots.plane(red);
    if (plane.isBlank()) {
      return;
    }
    if (settings.on(Setting.UPSIDE_DOWN)) {
      turned.turnFrom(plane, 2);
      output.blankBand(plane.height()).draw(turned, startUpsideDown, 0);
    } else {
      output.blankBand(plane.height()).draw(plane, start, 0);
    }
    output.print(red, false);
  }
}
