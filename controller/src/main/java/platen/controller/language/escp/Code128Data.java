package platen.controller.language.escp;

import platen.controller.symbol.BarCode;
import platen.controller.symbol.Code128Builder;
import platen.controller.symbol.Code128Builder.CodeSet;
import platen.controller.symbol.SymbolException;
import platen.controller.symbol.Symbology;

/**
 * Code 128 as ESC ( B spells it: a letter for the first code set, then data in which seven codes
 * outside the set's own range stand for the symbol values 96 to 102.
 */
final class Code128Data {
  private static final int FIRST_SPECIAL_IN_A = 0x60;
  private static final int FIRST_SPECIAL_IN_B = 0x19;

  /** Set C has only the last three, as ':', ';' and '&lt;'. */
  private static final int FIRST_SPECIAL_IN_C = 0x36;

  private Code128Data() {}

  static BarCode encode(String data) throws SymbolException {
    if (!data.matches("(?s)[ABC].*")) {
      throw new SymbolException("Code 128 data must start with A, B or C.");
    }
    Code128Builder code = new Code128Builder(CodeSet.valueOf(data.substring(0, 1)));
    for (int at = 1; at < data.length(); ) {
      int end = code.codeSet() == CodeSet.C ? endOfDigits(data, at) : at;
      if (end > at) {
        addPairs(code, data.substring(at, end));
        at = end;
      } else {
        add(code, data.charAt(at++));
      }
    }
    return code.build();
  }

  private static int endOfDigits(String data, int from) {
    int end = from;
    while (end < data.length() && data.charAt(end) >= '0' && data.charAt(end) <= '9') {
      end++;
    }
    return end;
  }

  private static void addPairs(Code128Builder code, String digits) throws SymbolException {
    String even = digits.length() % 2 == 0 ? digits : "0" + digits;
    for (int i = 0; i < even.length(); i += 2) {
      code.add(Integer.parseInt(even, i, i + 2, 10));
    }
  }

  private static void add(Code128Builder code, char character) throws SymbolException {
    CodeSet set = code.codeSet();
    if (set == CodeSet.C && (character < ':' || character > '<')) {
      throw new SymbolException("Code 128 set C takes only digits.");
    }
    int firstSpecial =
        switch (set) {
          case A -> FIRST_SPECIAL_IN_A;
          case B -> FIRST_SPECIAL_IN_B;
          case C -> FIRST_SPECIAL_IN_C;
        };
    switch (character - firstSpecial) {
      case 0 -> code.add(Symbology.FNC3);
      case 1 -> code.add(Symbology.FNC2);
      case 2 -> code.shift();
      case 3 -> code.select(CodeSet.C);
      case 4 -> selectOrExtend(code, CodeSet.B);
      case 5 -> selectOrExtend(code, CodeSet.A);
      case 6 -> code.add(Symbology.FNC1);
      default -> code.add(character);
    }
  }

  /** Within a set, the value that selects it means FNC4. */
  private static void selectOrExtend(Code128Builder code, CodeSet set) throws SymbolException {
    if (code.codeSet() == set) {
      code.add(Symbology.FNC4);
    } else {
      code.select(set);
    }
  }
}
