package platen.controller.language.escp;

import platen.controller.language.matrix.Carriage;
import platen.controller.language.matrix.Justification;
import platen.controller.language.table.Args;
import platen.controller.language.table.CommandTable;
import platen.hal.unit.Length;

/** Moves of the print position, and line spacing. */
final class MoveCommands {
  private static final int MAX_COARSE_SPACING = 85;
  private static final int MAX_SKIP = 127;
  private static final Justification[] JUSTIFICATIONS = Justification.values();

  private MoveCommands() {}

  static void addTo(CommandTable<Escp> table, Level level) {
    int fine = level.fineFeedsPerInch();
    int coarse = level.coarseFeedsPerInch();
    table.group("Moving the print position");
    table.add("CR", "", "Carriage return", MoveCommands::returnAndMaybeFeed);
    table.add("LF", "", "Line feed", MoveCommands::feedAndMaybeReturn);
    table.add("FF", "", "Form feed", (p, a) -> p.printer.formFeed());
    table.add("BS", "", "Backspace", (p, a) -> p.printer.backspace());
    table.add(
        "ESC $",
        "nL nH",
        "Set absolute horizontal position",
        (p, a) -> moveTo(p, a.u16(0) * p.units.horizontal(60)));
    table.add(
        "ESC \\",
        "nL nH",
        "Set relative horizontal position",
        (p, a) -> moveBy(p, a.s16(0) * p.units.horizontal(p.lettering.dotsPerInch())));
    table.add(
        "ESC J",
        "n",
        "Advance the paper n/" + fine + " inch",
        (p, a) -> feed(p, Length.inches(a.at(0), fine)));
    table.add(
        "ESC j",
        "n",
        "Reverse the paper n/" + fine + " inch",
        (p, a) -> feed(p, -Length.inches(a.at(0), fine)));
    table.add("ESC f", "m n", "Skip columns or lines", MoveCommands::skip);
    table.add("ESC a", "n", "Select justification", MoveCommands::justify);

    table.group("Setting the line spacing");
    table.add("ESC 0", "", "Select 1/8-inch line spacing", (p, a) -> space(p, 1, 8));
    table.add("ESC 1", "", "Select 7/72-inch line spacing", (p, a) -> space(p, 7, 72));
    table.add("ESC 2", "", "Select 1/6-inch line spacing", (p, a) -> space(p, 1, 6));
    table.add(
        "ESC 3", "n", "Set n/" + fine + "-inch line spacing", (p, a) -> space(p, a.at(0), fine));
    table.add("ESC +", "n", "Set n/360-inch line spacing", (p, a) -> space(p, a.at(0), 360));
    table.add(
        "ESC A",
        "n",
        "Set n/" + coarse + "-inch line spacing",
        (p, a) -> {
          if (a.at(0) <= MAX_COARSE_SPACING) {
            space(p, a.at(0), coarse);
          }
        });
  }

  static void carriageReturn(Escp p) {
    p.printer.carriageReturn();
    p.printer.style.doubleWideLine &= p.level == Level.ESCP2;
  }

  /** Moves to a distance from the left margin, unless that passes the right one. */
  static void moveTo(Escp p, long distance) {
    p.printer.carriage.moveTo(p.printer.carriage.left() + distance);
  }

  /** Moves within the margins. Only a move to the right is underlined. */
  static void moveBy(Escp p, long distance) {
    Carriage carriage = p.printer.carriage;
    if (distance > 0) {
      p.printer.space(distance);
    } else {
      carriage.moveTo(carriage.position() + distance);
    }
  }

  private static void returnAndMaybeFeed(Escp p, Args a) {
    carriageReturn(p);
    if (p.settings.returnFeeds()) {
      p.printer.lineFeed();
    }
  }

  private static void feedAndMaybeReturn(Escp p, Args a) {
    if (p.settings.lineFeedReturns()) {
      p.printer.carriageReturn();
    }
    if (p.lineFeedReverses) {
      feed(p, -p.printer.form.lineSpacing);
    } else {
      p.printer.lineFeed();
    }
  }

  private static void feed(Escp p, long distance) {
    p.printer.printLine();
    p.printer.feed(distance);
  }

  private static void skip(Escp p, Args a) {
    if (a.digit(0) > 1 || a.at(1) > MAX_SKIP) {
      return;
    }
    for (int i = 0; i < a.at(1); i++) {
      if (a.digit(0) == 0) {
        p.printer.print(' ');
      } else {
        p.printer.newLine();
      }
    }
  }

  private static void justify(Escp p, Args a) {
    if (a.digit(0) < JUSTIFICATIONS.length) {
      p.printer.printLine();
      p.printer.justification = JUSTIFICATIONS[a.digit(0)];
    }
  }

  static void space(Escp p, int count, int perInch) {
    p.printer.form.lineSpacing = Length.inches(count, perInch);
  }
}
