package platen.controller.symbol;

import java.util.Arrays;
import java.util.Locale;
import java.util.function.IntPredicate;

/** Checks on data, each failing with a sentence that names the symbol and the place. */
final class Require {
  static final String DIGITS = "0123456789";

  private Require() {}

  static void size(String title, int length, int most) throws SymbolException {
    if (length == 0) {
      throw new SymbolException(title + " has no data.");
    }
    if (length > most) {
      throw new SymbolException(
          title + " holds at most " + most + " characters, but the data has " + length + ".");
    }
  }

  static void range(String what, int value, int least, int most) throws SymbolException {
    if (value < least || value > most) {
      throw new SymbolException(
          what + " must be " + least + " to " + most + ", not " + value + ".");
    }
  }

  /** Requires digits, and one of the lengths if any are named. */
  static void digits(Symbology kind, String data, int... lengths) throws SymbolException {
    among(kind, data, DIGITS);
    if (lengths.length > 0 && Arrays.stream(lengths).noneMatch(n -> n == data.length())) {
      String choices =
          Arrays.toString(lengths).replaceAll("[\\[\\]]", "").replaceFirst(", (\\d+)$", " or $1");
      throw new SymbolException(
          kind.title() + " takes " + choices + " digits, but the data has " + data.length() + ".");
    }
  }

  static void among(Symbology kind, String data, String allowed) throws SymbolException {
    each(kind.title(), data, i -> allowed.indexOf(data.charAt(i)) >= 0);
  }

  /** Requires the test to pass for every index into the data. */
  static void each(String title, String data, IntPredicate validAt) throws SymbolException {
    for (int i = 0; i < data.length(); i++) {
      if (!validAt.test(i)) {
        throw badCharacter(title, data.charAt(i), i);
      }
    }
  }

  static SymbolException badCharacter(String title, int character, int index) {
    return new SymbolException(
        title + " cannot hold " + name(character) + ", character " + (index + 1) + " of the data.");
  }

  private static String name(int character) {
    if (character >= Symbology.FNC1 && character <= Symbology.FNC4) {
      return "FNC" + (character - Symbology.FNC1 + 1);
    }
    return character >= ' ' && character <= '~'
        ? "'" + (char) character + "'"
        : String.format(Locale.ROOT, "code %02X hex", character);
  }
}
