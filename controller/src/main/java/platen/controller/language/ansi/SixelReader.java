package platen.controller.language.ansi;

import java.util.Arrays;
import platen.controller.language.matrix.MatrixPrinter;

/** Reads the commands and data of a DEC sixel picture, and prints it a strip at a time. */
final class SixelReader implements ControlString {
  private static final int REPEAT = '!';
  private static final int RASTER_ATTRIBUTES = '"';
  private static final int COLOUR = '#';
  private static final int RETURN = '$';
  private static final int NEW_LINE = '-';
  private static final int BLANK = '?';
  private static final int FULL = '~';
  private static final int NO_COMMAND = 0;

  private static final int HLS = 1;
  private static final int RGB = 2;
  private static final int REGISTERS = 256;

  // Sizes of a pixel, in decipoints.
  private static final int USUAL_HEIGHT = 10;
  private static final int MIN_SIZE = 2;
  private static final int MAX_SIZE = 100;

  private final MatrixPrinter printer;
  private final SixelStrip strip;
  private final Parameters parameters = new Parameters();
  private final SixelInk[] palette = new SixelInk[REGISTERS];
  private final long left;
  private SixelInk ink = SixelInk.BLACK;
  private int command = NO_COMMAND;
  private int repeat = 1;
  private boolean begun;

  /** The selector's first number picks a grid, and its third the width of a pixel. */
  SixelReader(MatrixPrinter printer, Parameters selector, boolean oneWay) {
    this.printer = printer;
    Arrays.fill(palette, SixelInk.BLACK);
    left = printer.carriage.position();
    int usualWidth =
        switch (selector.at(0)) {
          case 2 -> 2;
          case 3, 4 -> 4;
          case 9 -> 10;
          default -> 5;
        };
    int width = selector.at(2) == 0 ? usualWidth : withinLimits(selector.at(2));
    strip = new SixelStrip(printer, Codes.decipoints(width), oneWay);
    setAspect(USUAL_HEIGHT, usualWidth);
  }

  @Override
  public void add(int b) {
    // Files break their lines anywhere, even within a number.
    if (b <= ' ' || b > FULL || parameters.accept(b)) {
      return;
    }
    finishCommand();
    if (b >= BLANK) {
      strip.paint(b - BLANK, repeat, ink);
      begun = true;
    } else if (b == RETURN) {
      strip.rewind();
    } else if (b == NEW_LINE) {
      strip.print();
      printer.feed(strip.height());
      printer.carriage.place(left);
      begun = true;
    } else {
      command = b;
      parameters.clear();
    }
    repeat = 1;
  }

  @Override
  public void close() {
    strip.print();
  }

  private void finishCommand() {
    if (command == REPEAT) {
      repeat = Math.max(1, parameters.at(0));
    } else if (command == RASTER_ATTRIBUTES && !begun) {
      setAspect(Math.max(1, parameters.at(0)), Math.max(1, parameters.at(1)));
    } else if (command == COLOUR) {
      selectColour();
    }
    command = NO_COMMAND;
  }

  private void selectColour() {
    int register = parameters.at(0) % REGISTERS;
    if (parameters.at(1) == RGB) {
      palette[register] = SixelInk.ofRgb(parameters.at(2), parameters.at(3), parameters.at(4));
    } else if (parameters.at(1) == HLS) {
      palette[register] = SixelInk.ofHls(parameters.at(2), parameters.at(3), parameters.at(4));
    }
    ink = palette[register];
  }

  private void setAspect(int tall, int wide) {
    long height = strip.pixelWidth() * tall / wide;
    strip.setPixelHeight(
        Math.max(Codes.decipoints(MIN_SIZE), Math.min(Codes.decipoints(MAX_SIZE), height)));
  }

  private static int withinLimits(int decipoints) {
    return Math.max(MIN_SIZE, Math.min(MAX_SIZE, decipoints));
  }
}
