package platen.controller.symbol;

import java.util.ArrayList;
import java.util.List;
import platen.controller.symbol.BarCode.DigitGroup;
import platen.controller.symbol.BarCode.Reach;
import platen.controller.symbol.BarCode.Side;

/** EAN and UPC (ISO/IEC 15420). Okapi cannot print a wrong check digit as sent, as printers do. */
final class RetailCodes {
  /** Number set A. Set B is its mirror image, and set C has the same widths from a bar. */
  private static final List<String> SET_A =
      List.of("3211 2221 2122 1411 1132 1231 1114 1312 1213 3112".split(" "));

  private static final List<String> EAN_13_SETS =
      List.of("AAAAAA AABABB AABBAB AABBBA ABAABB ABBAAB ABBBAA ABABAB ABABBA ABBABA".split(" "));
  private static final List<String> UPC_E_SETS =
      List.of("BBBAAA BBABAA BBAABA BBAAAB BABBAA BAABBA BAAABB BABABA BABAAB BAABAB".split(" "));
  private static final List<String> ADD_ON_2_SETS = List.of("AA", "AB", "BA", "BB");

  private final StringBuilder pattern = new StringBuilder();
  private final List<Reach> reaches = new ArrayList<>();
  private final List<DigitGroup> groups = new ArrayList<>();

  private RetailCodes() {}

  static BarCode ean13(String data) throws SymbolException {
    String number = checked(Symbology.EAN_13, data, 13);
    return new RetailCodes()
        .outside(number.substring(0, 1), Side.LEFT)
        .guard("111")
        .group(number.substring(1, 7), EAN_13_SETS.get(digit(number, 0)))
        .guard("11111")
        .group(number.substring(7), "CCCCCC")
        .guard("111")
        .finish(number);
  }

  static BarCode ean8(String data) throws SymbolException {
    String number = checked(Symbology.EAN_8, data, 8);
    return new RetailCodes()
        .guard("111")
        .group(number.substring(0, 4), "AAAA")
        .guard("11111")
        .group(number.substring(4), "CCCC")
        .guard("111")
        .finish(number);
  }

  static BarCode upcA(String data) throws SymbolException {
    String number = checked(Symbology.UPC_A, data, 12);
    return new RetailCodes()
        .outside(number.substring(0, 1), Side.LEFT)
        .guard("111" + SET_A.get(digit(number, 0)))
        .group(number.substring(1, 6), "AAAAA")
        .guard("11111")
        .group(number.substring(6, 11), "CCCCC")
        .guard(SET_A.get(digit(number, 11)) + "111")
        .outside(number.substring(11), Side.RIGHT)
        .finish(number);
  }

  static BarCode upcE(String data, boolean showsCheck) throws SymbolException {
    Require.digits(Symbology.UPC_E, data, 6, 7, 8, 10, 11, 12);
    String full = data.length() == 6 || data.length() == 10 ? "0" + data : data;
    int system = digit(full, 0);
    Require.range("UPC-E's first digit, the number system,", system, 0, 1);
    String six = full.length() <= 8 ? full.substring(1, 7) : compress(full.substring(1, 11));
    boolean checkSent = full.length() == 8 || full.length() == 12;
    char check = checkSent ? full.charAt(full.length() - 1) : Gs1.checkDigit(system + expand(six));
    String sets = UPC_E_SETS.get(check - '0');
    String shown = showsCheck ? String.valueOf(check) : "";
    return new RetailCodes()
        .outside(full.substring(0, 1), Side.LEFT)
        .guard("111")
        .group(six, system == 0 ? sets : sets.replace('A', '-').replace('B', 'A').replace('-', 'B'))
        .guard("111111")
        .outside(shown, Side.RIGHT)
        .finish(system + six + shown);
  }

  static BarCode addOn2(String data) throws SymbolException {
    Require.digits(Symbology.ADD_ON_2, data, 2, 3);
    int check = data.length() == 3 ? digit(data, 2) : Integer.parseInt(data);
    return addOn(data.substring(0, 2), ADD_ON_2_SETS.get(check % 4));
  }

  static BarCode addOn5(String data) throws SymbolException {
    Require.digits(Symbology.ADD_ON_5, data, 5, 6);
    int sum = 0;
    for (int i = 0; i < 5; i++) {
      sum += digit(data, i) * (i % 2 == 0 ? 3 : 9);
    }
    int check = data.length() == 6 ? digit(data, 5) : sum % 10;
    return addOn(data.substring(0, 5), UPC_E_SETS.get(check).substring(1));
  }

  private static BarCode addOn(String digits, String sets) {
    RetailCodes code = new RetailCodes();
    for (int i = 0; i < digits.length(); i++) {
      code.add((i == 0 ? "112" : "11") + widths(digit(digits, i), sets.charAt(i)), Reach.ADD_ON);
    }
    code.groups.add(new DigitGroup(digits, Side.ABOVE, 0, code.pattern.length()));
    return code.finish(digits);
  }

  /** Restores the zeros that UPC-E leaves out of the maker's and the item's five digits. */
  private static String expand(String six) {
    char last = six.charAt(5);
    return switch (last) {
      case '0', '1', '2' -> six.substring(0, 2) + last + "0000" + six.substring(2, 5);
      case '3' -> six.substring(0, 3) + "00000" + six.substring(3, 5);
      case '4' -> six.substring(0, 4) + "00000" + six.charAt(4);
      default -> six.substring(0, 5) + "0000" + last;
    };
  }

  private static String compress(String ten) throws SymbolException {
    for (String six :
        List.of(
            ten.substring(0, 2) + ten.substring(7) + ten.charAt(2),
            ten.substring(0, 3) + ten.substring(8) + '3',
            ten.substring(0, 4) + ten.charAt(9) + '4',
            ten.substring(0, 5) + ten.charAt(9))) {
      if (expand(six).equals(ten)) {
        return six;
      }
    }
    throw new SymbolException("UPC-E cannot hold " + ten + ", which lacks the zeros to leave out.");
  }

  private static String checked(Symbology kind, String data, int length) throws SymbolException {
    Require.digits(kind, data, length - 1, length);
    return data.length() == length ? data : data + Gs1.checkDigit(data);
  }

  private static int digit(String digits, int index) {
    return digits.charAt(index) - '0';
  }

  private static String widths(int digit, char set) {
    return set == 'B' ? new StringBuilder(SET_A.get(digit)).reverse().toString() : SET_A.get(digit);
  }

  private RetailCodes guard(String widths) {
    add(widths, Reach.GUARD);
    return this;
  }

  private RetailCodes group(String digits, String sets) {
    int first = pattern.length();
    for (int i = 0; i < digits.length(); i++) {
      add(widths(digit(digits, i), sets.charAt(i)), Reach.FULL);
    }
    groups.add(new DigitGroup(digits, Side.BELOW, first, pattern.length()));
    return this;
  }

  private RetailCodes outside(String digit, Side side) {
    groups.add(new DigitGroup(digit, side, pattern.length(), pattern.length()));
    return this;
  }

  private void add(String widths, Reach reach) {
    pattern.append(widths);
    while (2 * reaches.size() < pattern.length()) {
      reaches.add(reach);
    }
  }

  private BarCode finish(String text) {
    return new BarCode(BarCode.modules(pattern), reaches, text, groups);
  }
}
