package platen.controller.language.ansi;

import platen.controller.language.ansi.Rendition.Special;
import platen.controller.language.form.Carriage;
import platen.controller.language.form.MatrixPrinter;
import platen.controller.language.table.Emulation;

/** What the ANSI emulation remembers beyond the {@link MatrixPrinter} that it drives. */
final class Ansi implements Emulation {
  private static final int NOTHING = -1;

  final MatrixPrinter printer;
  final Settings settings;
  final Parameters parameters = new Parameters();
  final CharacterSets characters = new CharacterSets();
  final Rendition rendition;
  final Cursor cursor;
  final Tabs tabs;
  final FormatUnit formatUnit;
  final DotGraphics graphics;
  final BarCodes barCodes;

  boolean lineFeedReturns;

  /** Whether 80 to 9F hex are controls. If they neither are nor print, they are dropped. */
  boolean eightBitControls;

  /** Whether 80 to 9F hex print. */
  boolean characterSet2;

  byte[] answerback = {};

  private int lastText = NOTHING;

  Ansi(MatrixPrinter printer) {
    this.printer = printer;
    settings = Settings.read(printer.context.profile());
    rendition = new Rendition(printer);
    cursor = new Cursor(printer);
    tabs = new Tabs(printer);
    formatUnit = new FormatUnit(printer);
    graphics = new DotGraphics(printer, rendition, settings);
    barCodes = new BarCodes(printer, rendition);
    reset();
  }

  /** Does what ESC c does. The paper's position and the answerback message stay. */
  void reset() {
    graphics.reset();
    barCodes.reset();
    cursor.restoreMargin();
    printer.reset(settings.letterQuality() ? rendition.letter : rendition.draft);
    printer.carriageReturn();
    rendition.adopt();
    characters.reset(settings);
    tabs.reset();
    formatUnit.clear();
    lineFeedReturns = settings.lineFeedReturns();
    eightBitControls = true;
    characterSet2 = settings.characterSet2();
    lastText = NOTHING;
  }

  @Override
  public void text(int b) {
    lastText = b;
    if (graphics.isActive()) {
      graphics.add(b);
    } else if (rendition.is(Special.BAR_CODE)) {
      barCodes.add(b);
    } else {
      printer.print(characters.codePoint(b));
    }
  }

  /** Ends a run of graphics columns or bar code data, as a command is about to act. */
  void endRun() {
    graphics.place();
    barCodes.place();
  }

  void deleteCharacter() {
    if (!graphics.isActive() && !barCodes.deleteCharacter()) {
      printer.deleteCharacter();
    }
  }

  /** Repeats the last byte of text. Characters stop at the right margin. */
  void repeat(int count) {
    Carriage carriage = printer.carriage;
    for (int i = 0; i < count && lastText != NOTHING; i++) {
      long before = carriage.position();
      if (!graphics.isActive() && before + printer.style.columnWidth() > carriage.right()) {
        break;
      }
      text(lastText);
      if (carriage.position() < before) {
        break;
      }
    }
  }

  void reply(byte[] bytes) {
    if (bytes.length > 0) {
      printer.context.controls().reply(bytes.clone());
    }
  }

  void warn(String message) {
    printer.context.log().warn(message);
  }

  /** Warns of a parameter that the manual gives no meaning. */
  void ignore(String kind, int value) {
    warn(kind + " " + value + " is not one that this printer has, and is ignored");
  }
}
