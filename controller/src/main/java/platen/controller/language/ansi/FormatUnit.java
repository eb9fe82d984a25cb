package platen.controller.language.ansi;

import java.util.Arrays;
import platen.controller.language.matrix.MatrixPrinter;
import platen.controller.language.matrix.TabStops;
import platen.controller.language.table.CommandTable;
import platen.controller.language.table.Shape;

/** The electronic vertical format unit: twelve channels of stops, as a punched tape once held. */
final class FormatUnit {
  private static final int CHANNELS = 12;
  private static final int CHANNELS_PER_BYTE = 6;
  private static final int TOP_OF_FORM = 1;
  private static final int VERTICAL_TAB = 12;
  private static final int MAX_LINES = 256;

  private final MatrixPrinter printer;
  private final TabStops[] channels = new TabStops[CHANNELS];
  private boolean loaded;

  FormatUnit(MatrixPrinter printer) {
    this.printer = printer;
    Arrays.setAll(channels, i -> new TabStops());
  }

  static void addTo(CommandTable<Ansi> table) {
    table.group("Vertical format unit");
    table.add(
        "ESC ] !",
        "lines... ST",
        "Load format table",
        Shape.fixed(0),
        (p, a) -> a.thenRead(p.formatUnit.new Loader()));
    Sequences.add(
        table,
        "(p1;p2) ! p",
        "Skip to channel",
        (p, n) -> p.formatUnit.skipTo(n.size() == 1 ? n.at(0) : 10 * n.at(0) + n.at(1)));
  }

  void clear() {
    loaded = false;
  }

  /** Carries out VT, and returns false if the table has no stop for it. */
  boolean tab() {
    boolean served = loaded && !channels[VERTICAL_TAB - 1].isEmpty();
    if (served) {
      skipTo(VERTICAL_TAB);
    }
    return served;
  }

  private void skipTo(int channel) {
    if (!loaded) {
      printer.context.log().warn("a skip to a channel is ignored, as no format table is loaded");
      return;
    }
    TabStops stops = channels[(channel >= 1 && channel <= CHANNELS ? channel : TOP_OF_FORM) - 1];
    printer.carriageReturn();
    if (!printer.verticalTab(stops, 0)) {
      printer.formFeed();
      if (stops.after(-1) > printer.form.position()) {
        printer.verticalTab(stops, 0);
      }
    }
  }

  /** Reads two bytes a line, whose low six bits are channels 1 to 6 and 7 to 12. */
  private final class Loader implements ControlString {
    private final byte[] table = new byte[2 * MAX_LINES];
    private long size;

    @Override
    public void add(int b) {
      if (b >= ' ' && size++ < table.length) {
        table[(int) size - 1] = (byte) b;
      }
    }

    @Override
    public void close() {
      long lines = size / 2;
      long spacing = printer.form.lineSpacing;
      loaded = lines > 0 && lines <= MAX_LINES && lines * spacing <= MoveCommands.MAX_FORM;
      if (loaded) {
        punch((int) lines, spacing);
        printer.printLine();
        printer.setFormLength(lines * spacing);
      } else if (lines > 0) {
        printer.context.log().warn("a format table of over 256 lines or 22 inches is ignored");
      }
    }

    private void punch(int lines, long spacing) {
      for (int channel = 0; channel < CHANNELS; channel++) {
        channels[channel].clear();
        int hole = 1 << (channel % CHANNELS_PER_BYTE);
        for (int line = 0; line < lines; line++) {
          if ((table[2 * line + channel / CHANNELS_PER_BYTE] & hole) != 0) {
            channels[channel].add(line * spacing);
          }
        }
      }
    }
  }
}
