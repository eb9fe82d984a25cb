package platen.controller.language.matrix;

import java.text.Normalizer;
import platen.controller.charset.MultiByteDecoder;
import platen.controller.charset.MultiByteEncoding;
import platen.controller.font.ReceiptFont;

/** Prints the bytes from 80 hex up as UTF-8, whatever the language would make of them. */
final class Utf8Text {
  private static final int FIRST_MULTI_BYTE = 0x80;

  private final MatrixPrinter printer;
  private final MultiByteDecoder decoder = new MultiByteDecoder(MultiByteEncoding.UTF_8);

  Utf8Text(MatrixPrinter printer) {
    this.printer = printer;
  }

  /** Sees a byte that comes between commands, and returns whether it has dealt with it. */
  boolean takes(int b) {
    if (decoder.abandonBefore(b)) {
      print(MultiByteDecoder.REPLACEMENT);
    }
    if (b < FIRST_MULTI_BYTE) {
      return false;
    }
    int codePoint = decoder.feed(b);
    if (codePoint != MultiByteDecoder.PENDING) {
      print(codePoint);
    }
    return true;
  }

  void endJob() {
    if (decoder.isPending()) {
      print(MultiByteDecoder.REPLACEMENT);
    }
    discard();
  }

  void discard() {
    decoder.reset();
  }

  private void print(int codePoint) {
    switch (Character.getType(codePoint)) {
      case Character.FORMAT, Character.CONTROL -> {}
      case Character.NON_SPACING_MARK, Character.ENCLOSING_MARK -> accent(codePoint);
      default -> printSpacing(codePoint);
    }
  }

  private void printSpacing(int codePoint) {
    if (codePoint == MultiByteDecoder.REPLACEMENT) {
      printer.context.log().warn("bytes that are not UTF-8 print as a replacement character");
    }
    Style style = printer.style;
    double scale = style.widthScale;
    style.widthScale *= ReceiptFont.isWide(codePoint) && !style.proportional ? 2 : 1;
    printer.print(codePoint);
    style.widthScale = scale;
  }

  /** Joins an accent to the character before it, or strikes it over that if no letter has both. */
  private void accent(int accent) {
    Mark base = printer.line.last();
    long end = printer.carriage.position();
    if (base == null || base.picture || base.left + base.advance != end || isSelector(accent)) {
      return;
    }
    if (base.codePoint != Mark.NO_TEXT) {
      String pair = Character.toString(base.codePoint) + Character.toString(accent);
      String joined = Normalizer.normalize(pair, Normalizer.Form.NFC);
      if (joined.codePointCount(0, joined.length()) == 1) {
        printer.deleteCharacter();
        printSpacing(joined.codePointAt(0));
        return;
      }
    }
    printer.carriage.place(base.left);
    printer.print(accent);
    Mark struck = printer.line.last();
    if (struck != null && struck.codePoint == accent) {
      struck.codePoint = Mark.NO_TEXT;
    }
    printer.carriage.place(end);
  }

  /** A variation selector chooses between shapes that the fonts do not have. */
  private static boolean isSelector(int codePoint) {
    return Character.UnicodeBlock.VARIATION_SELECTORS.equals(Character.UnicodeBlock.of(codePoint));
  }
}
