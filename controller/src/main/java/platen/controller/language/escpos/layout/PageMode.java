package platen.controller.language.escpos.layout;

/** The operations of page mode. Each does nothing in the mode where it has no meaning. */
public final class PageMode {
  private final Layout layout;
  private final Page page;
  private final Output output;
  private final int maxHeight;

  public PageMode(Layout layout, Output output, boolean citizen) {
    this.layout = layout;
    this.page = layout.page;
    this.output = output;
    this.maxHeight = citizen ? Page.DEFAULT_HEIGHT : Page.MAX_HEIGHT;
  }

  /** Lets pages cover the whole printable width again. */
  public void reset() {
    page.setPrintable(0, output.width(), maxHeight);
  }

  /** Limits the part of the paper that pages may cover. */
  public void setPrintable(int left, int width, int height) {
    if (layout.atLineStart() && left < output.width() && width > 0 && height > 0) {
      page.setPrintable(left, Math.min(width, output.width() - left), Math.min(height, maxHeight));
    }
  }

  public void enter() {
    if (layout.atLineStart()) {
      layout.selectPageMode();
    }
  }

  /** Goes back to standard mode without printing. */
  public void leave() {
    if (layout.inPageMode()) {
      layout.discard();
    }
  }

  /** Prints the page and keeps it. */
  public void print() {
    if (layout.inPageMode()) {
      layout.mapLine();
      page.print(output);
    }
  }

  public void eraseArea() {
    if (layout.inPageMode()) {
      layout.mapLine();
      page.eraseArea();
    }
  }

  /** Sets the print area, which standard mode keeps for the next page. */
  public void setArea(int x, int y, int width, int height) {
    if (page.contains(x, y) && width > 0 && height > 0) {
      returnToStart();
      page.setArea(x, y, width, height);
    }
  }

  public void setDirection(int direction) {
    returnToStart();
    page.setDirection(direction);
  }

  public void moveTo(int baseline) {
    if (layout.inPageMode()) {
      layout.mapLine();
      page.moveTo(baseline);
    }
  }

  public void moveBy(int distance) {
    layout.mapLine();
    moveTo(page.baseline() + distance);
  }

  /** Blackens a rectangle, measured along and across the lines of the area. */
  public void fill(int u, int v, int along, int across) {
    if (layout.inPageMode()) {
      page.fill(u, v, along, across);
    }
  }

  private void returnToStart() {
    if (layout.inPageMode()) {
      layout.mapLine();
      layout.clearLine();
    }
  }
}
