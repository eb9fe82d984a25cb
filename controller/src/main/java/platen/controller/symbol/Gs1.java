package platen.controller.symbol;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The rules that GS1 symbols share: the check digit, and fields behind application identifiers. */
public final class Gs1 {
  private static final char GROUP_SEPARATOR = 0x1D;
  private static final String PUNCTUATION = " !\"%&'()*+,-./:;<=>?_";
  private static final Pattern IDENTIFIER = Pattern.compile("\\((\\d{2,4})\\)");

  /** Identifiers whose fields have a length that scanners know, and so need no separator. */
  private static final Pattern FIXED_LENGTH = Pattern.compile("0[0-4]|1[1-9]|20|3[1-6]|41");

  private Gs1() {}

  /** Returns the modulo 10 check digit of a string of digits, weighted 3 and 1 from the right. */
  public static char checkDigit(CharSequence digits) {
    int sum = 0;
    for (int i = 0; i < digits.length(); i++) {
      sum += (digits.charAt(i) - '0') * ((digits.length() - i) % 2 == 1 ? 3 : 1);
    }
    return (char) ('0' + Math.floorMod(-sum, 10));
  }

  /** Returns the data as the bars carry it: no parentheses, and FNC1 only between fields. */
  static String fields(String title, String data) throws SymbolException {
    String marked = data.replace(GROUP_SEPARATOR, Symbology.FNC1);
    Require.each(title, marked, i -> isAllowed(marked.charAt(i)));
    StringBuilder fields = new StringBuilder();
    Matcher identifier = IDENTIFIER.matcher(marked);
    boolean needsSeparator = false;
    while (identifier.find()) {
      String number = identifier.group(1);
      identifier.appendReplacement(fields, needsSeparator ? Symbology.FNC1 + number : number);
      needsSeparator = !FIXED_LENGTH.matcher(number).lookingAt();
    }
    String separator = String.valueOf(Symbology.FNC1);
    String bare =
        identifier
            .appendTail(fields)
            .toString()
            .replaceAll(separator + "+", separator)
            .replaceAll("^" + separator + "|" + separator + "$", "");
    if (!bare.matches("\\d\\d.*")) {
      throw new SymbolException(title + " data must begin with an application identifier.");
    }
    return bare;
  }

  static String caption(String data) {
    return data.replaceAll("[" + GROUP_SEPARATOR + Symbology.FNC1 + "]", "");
  }

  /** Returns the 13 digits of an item number; DataBar leaves the check digit to the scanner. */
  static String itemNumber(Symbology kind, String data) throws SymbolException {
    Require.digits(kind, data, 13, 14);
    if (kind == Symbology.DATABAR_LIMITED && data.charAt(0) > '1') {
      throw Require.badCharacter(kind.title(), data.charAt(0), 0);
    }
    return data.substring(0, 13);
  }

  private static boolean isAllowed(char c) {
    return c == Symbology.FNC1
        || (c <= 'z' && Character.isLetterOrDigit(c))
        || PUNCTUATION.indexOf(c) >= 0;
  }
}
