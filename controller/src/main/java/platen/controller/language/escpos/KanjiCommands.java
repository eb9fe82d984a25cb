package platen.controller.language.escpos;

import platen.controller.language.escpos.layout.Layout;
import platen.controller.language.escpos.memory.Setting;
import platen.controller.language.escpos.picture.Picture;
import platen.controller.language.table.Args;
import platen.controller.raster.Bitmap;

/** The commands for two-byte characters and UTF-8. */
final class KanjiCommands {
  private KanjiCommands() {}

  static void addTo(Rows rows) {
    rows.group("Two-byte characters");
    rows.add("FS &", "", "Select Kanji mode", (t, args) -> t.settings.set(Setting.KANJI, true));
    rows.add("FS .", "", "Cancel Kanji mode", (t, args) -> t.settings.set(Setting.KANJI, false));
    rows.add("FS !", "n", "Select Kanji print modes", KanjiCommands::selectModes);
    rows.add("FS -", "n", "Underline Kanji", Rows.choice(Setting.KANJI_UNDERLINE, 0));
    rows.add("FS S", "n1 n2", "Set Kanji spacing", KanjiCommands::setSpacing);
    rows.add(
        "FS W",
        "n",
        "Print Kanji at quadruple size",
        (till, args) -> setSize(till, args.bit(0, 0), args.bit(0, 0)));
    if (rows.citizen()) {
      return;
    }
    rows.add("FS C", "n", "Select JIS or Shift JIS", Rows.choice(Setting.KANJI_CODE, 0));
    rows.add(
        "FS 2",
        "c1 c2 d1...dk",
        "Define a Kanji character",
        (till, args) -> 2L + side(till) * side(till) / Byte.SIZE,
        KanjiCommands::define);
    rows.add(
        "FS ?",
        "c1 c2",
        "Delete a defined Kanji character",
        (till, args) -> till.userCharacters.deleteKanji(args.u16HighFirst(0)));
    rows.function("FS ( A", "48 m", "Select Kanji font", Rows.choice(Setting.KANJI_FONT, 3));
    rows.function(
        "FS ( C",
        "48 m",
        "Select one-byte codes or UTF-8",
        (till, args) -> till.settings.set(Setting.UNICODE, args.digit(3) - 1));
    rows.function("FS ( C", "60 m a", "Set font priority (there is one font)", Rows.noEffect());
  }

  private static int side(Till till) {
    return till.typesetter.kanjiFont().width();
  }

  private static void selectModes(Till till, Args args) {
    setSize(till, args.bit(0, 2), args.bit(0, 3));
    till.settings.set(Setting.KANJI_UNDERLINE, args.bit(0, 7));
  }

  private static void setSize(Till till, boolean wide, boolean tall) {
    till.settings.set(Setting.KANJI_WIDTH, wide ? 2 : 1);
    till.settings.set(Setting.KANJI_HEIGHT, tall ? 2 : 1);
  }

  private static void setSpacing(Till till, Args args) {
    Layout layout = till.layout;
    till.settings.setTrimmed(
        layout.forMode(Setting.KANJI_LEFT_SPACING, Setting.PAGE_KANJI_LEFT_SPACING),
        layout.dotsAlongLine(args.at(0)));
    till.settings.setTrimmed(
        layout.forMode(Setting.KANJI_RIGHT_SPACING, Setting.PAGE_KANJI_RIGHT_SPACING),
        layout.dotsAlongLine(args.at(1)));
  }

  private static void define(Till till, Args args) {
    Bitmap glyph = new Bitmap(side(till), side(till));
    Picture.readColumns(args::at, 2, glyph.width(), glyph.height() / Byte.SIZE, glyph);
    if (!till.userCharacters.defineKanji(args.u16HighFirst(0), glyph)) {
      till.log.warn("there is no room for another defined Kanji character");
    }
  }
}
