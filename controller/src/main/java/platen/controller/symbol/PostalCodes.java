package platen.controller.symbol;

import java.util.Arrays;
import java.util.List;
import platen.controller.symbol.BarCode.Reach;
import uk.org.okapibarcode.backend.UspsOneCode;
import uk.org.okapibarcode.graphics.Rectangle;

/** The US postal codes, whose evenly spaced bars differ in height. */
final class PostalCodes {
  /** The two tall bars of each digit, among five that weigh 7, 4, 2, 1 and 0. */
  private static final List<String> POSTNET_DIGITS =
      List.of("11000 00011 00101 00110 01001 01010 01100 10001 10010 10100".split(" "));

  private static final int TRACKING_DIGITS = 20;

  private PostalCodes() {}

  static BarCode postnet(String data, Check check) throws SymbolException {
    Require.digits(Symbology.POSTNET, data);
    int sum = data.chars().map(digit -> digit - '0').sum();
    String full = check.adds() ? data + Math.floorMod(-sum, 10) : data;
    StringBuilder tall = new StringBuilder("1");
    full.chars().forEach(digit -> tall.append(POSTNET_DIGITS.get(digit - '0')));
    return bars(
        tall.append('1').chars().mapToObj(bit -> bit == '1' ? Reach.FULL : Reach.SHORT).toList(),
        check.caption(data, full));
  }

  static BarCode intelligentMail(String data) throws SymbolException {
    Require.digits(Symbology.INTELLIGENT_MAIL, data, 20, 25, 29, 31);
    if (data.charAt(1) > '4') {
      throw Require.badCharacter(Symbology.INTELLIGENT_MAIL.title(), data.charAt(1), 1);
    }
    UspsOneCode symbol =
        Okapi.encode(
            Symbology.INTELLIGENT_MAIL.title(),
            new UspsOneCode(),
            data.substring(0, TRACKING_DIGITS) + "-" + data.substring(TRACKING_DIGITS));
    return bars(
        symbol.getRectangles().stream().map(bar -> reach(bar, symbol.getBarHeight())).toList(),
        symbol.getHumanReadableText().strip());
  }

  private static Reach reach(Rectangle bar, int fullHeight) {
    boolean descends = bar.y + bar.height >= fullHeight;
    if (bar.y == 0) {
      return descends ? Reach.FULL : Reach.ASCENDER;
    }
    return descends ? Reach.DESCENDER : Reach.TRACKER;
  }

  private static BarCode bars(List<Reach> reaches, String caption) {
    int[] elements = new int[2 * reaches.size() - 1];
    Arrays.fill(elements, BarCode.NARROW);
    return new BarCode(elements, reaches, caption, List.of());
  }
}
