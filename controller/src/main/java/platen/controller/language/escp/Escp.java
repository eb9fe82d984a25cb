package platen.controller.language.escp;

import platen.controller.language.matrix.MatrixPrinter;
import platen.controller.language.matrix.TabStops;
import platen.controller.language.table.Emulation;
import platen.controller.line.Action;

/**
 * What ESC/P remembers beyond the {@link MatrixPrinter} that it drives. Making one leaves the
 * printer as it is: call {@link #reset} for the power-on state.
 */
public class Escp implements Emulation {
  /** What becomes of the top bit of text and bit-image data. */
  enum TopBit {
    AS_SENT,
    CLEARED,
    SET
  }

  private static final int VERTICAL_CHANNELS = 8;
  private static final int TOP_BIT = 0x80;
  private static final int LOW_SPEED_PERCENT = 50;

  public final MatrixPrinter printer;
  public final Lettering lettering;
  public final Characters characters;
  TopBit topBit = TopBit.AS_SENT;

  final Level level;
  final Settings settings;
  final Units units = new Units();
  final TabStops[] channels = new TabStops[VERTICAL_CHANNELS];

  /** The ESC * modes that ESC K, L, Y and Z stand for. */
  final int[] imageModes = {0, 1, 2, 3};

  int channel;
  boolean verticalTabsWereSet;
  boolean immediate;
  boolean lineFeedReverses;
  private boolean slow;

  public Escp(MatrixPrinter printer, Level level) {
    this.printer = printer;
    this.level = level;
    settings = Settings.read(printer.context.profile(), level);
    lettering = new Lettering(printer, level);
    characters = new Characters(printer, lettering, level, settings);
    for (int i = 0; i < channels.length; i++) {
      channels[i] = new TabStops();
    }
  }

  /** Does what ESC @ does. User-defined characters and the paper's position stay. */
  public void reset() {
    printer.reset(lettering.draft);
    lettering.reset(settings.letterQuality());
    characters.reset();
    units.reset();
    clearVerticalTabs();
    for (int i = 0; i < imageModes.length; i++) {
      imageModes[i] = i;
    }
    topBit = TopBit.AS_SENT;
    immediate = false;
    lineFeedReverses = false;
    setSlow(false);
    printer.context.policy().nearEndSensorsEnabled = true;
  }

  @Override
  public int asCommandStart(int b) {
    return characters.asControl(topBit == TopBit.CLEARED ? b & ~TOP_BIT : b);
  }

  @Override
  public void text(int b) {
    if (asCommandStart(b) < 0) {
      characters.print(data(b));
      if (immediate) {
        printer.printLine();
      }
    }
  }

  /** Returns a byte of bit-image data as {@link #topBit} leaves it. */
  protected int imageData(int b) {
    return data(b);
  }

  /** Returns the vertical tabs of the selected channel. */
  public TabStops verticalTabs() {
    return channels[channel];
  }

  void clearVerticalTabs() {
    for (TabStops stops : channels) {
      stops.clear();
    }
    channel = 0;
    verticalTabsWereSet = false;
  }

  void setSlow(boolean on) {
    if (slow != on) {
      slow = on;
      printer.perform(Action.SET_SPEED, on ? LOW_SPEED_PERCENT : 100);
    }
  }

  void warn(String message) {
    printer.context.log().warn(message);
  }

  private int data(int b) {
    return switch (topBit) {
      case AS_SENT -> b;
      case CLEARED -> b & ~TOP_BIT;
      case SET -> b | TOP_BIT;
    };
  }
}
