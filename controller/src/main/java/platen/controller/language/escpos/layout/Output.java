package platen.controller.language.escpos.layout;

import org.jspecify.annotations.Nullable;
import platen.controller.language.escpos.memory.Model;
import platen.controller.language.escpos.memory.Setting;
import platen.controller.language.escpos.memory.Settings;
import platen.controller.line.Band;
import platen.controller.line.Colour;
import platen.controller.line.LineQueue;
import platen.controller.line.TextLine;
import platen.controller.raster.Bitmap;

/** Puts dots, text and feeds into the line buffers. Every distance here is in dots. */
public final class Output {

  private final LineQueue lines;
  private final Settings settings;
  private final Band band = new Band().grid(Model.DOT, Model.DOT, 0);
  private final Bitmap rules = new Bitmap();
  private final Runnable header;
  private int width;
  private boolean receiptBegun;
  private long fed;

  private int untilCut;
  private @Nullable Runnable plannedCut;

  /** {@code header} prints whatever belongs at the top of each receipt. */
  public Output(LineQueue lines, Settings settings, Runnable header) {
    this.lines = lines;
    this.settings = settings;
    this.header = header;
  }

  /** Sets the part of the head that lies over printable paper. */
  public void setPrintable(int left, int dots) {
    band.left = left * Model.DOT;
    width = dots;
    rules.reset(width, 1);
  }

  public int width() {
    return width;
  }

  /** Returns one row of dots that repeats down the paper wherever it is fed. */
  public Bitmap rules() {
    return rules;
  }

  /** The paper has been cut, so the next thing printed begins a receipt. */
  public void endReceipt() {
    receiptBegun = false;
  }

  /** Has {@code cut} run once the paper has been fed by so many more dots. */
  public void planCut(int distance, Runnable cut) {
    makePlannedCut();
    untilCut = distance;
    plannedCut = cut;
  }

  /** Feeds on to the planned cut, if there is one. */
  public void makePlannedCut() {
    if (plannedCut != null) {
      feed(untilCut);
    }
  }

  public void feed(int dots) {
    Runnable cut = plannedCut;
    if (cut != null && dots >= untilCut) {
      int beyond = dots - untilCut;
      plannedCut = null;
      move(untilCut);
      cut.run();
      move(beyond);
    } else {
      move(dots);
    }
  }

  private void move(int dots) {

    if (dots > 0 && !rules.isBlank()) {
      blankBand(dots).drawScaled(rules, 0, 0, 1, dots);
      print(false, false);
    }
    lines.feed(dots * Model.DOT);
    fed += Math.abs(dots);

    untilCut -= dots;
  }

  /** Returns how far the paper has been moved since power-on. */
  public long fed() {
    return fed;
  }

  void beginReceipt() {
    if (!receiptBegun) {
      receiptBegun = true;
      header.run();
    }
  }

  /** Returns the band to draw in before {@link #print}. */
  Bitmap blankBand(int height) {
    band.dots.reset(width, height);
    return band.dots;
  }

  void print(boolean red, boolean continues) {
    band.colour = red ? Colour.RED : Colour.BLACK;
    band.continues = continues;
    band.oneWay = settings.on(Setting.ONE_WAY);
    lines.print(band);
  }

  /** Adds a line to the transcript, moved right by {@code offset}. */
  void text(TextLine line, int offset) {
    line.shift(band.left + offset * Model.DOT);
    lines.text(line);
  }
}
