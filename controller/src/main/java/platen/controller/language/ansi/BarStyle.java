package platen.controller.language.ansi;

import java.util.Set;
import org.jspecify.annotations.Nullable;
import platen.controller.symbol.BarCode;
import platen.controller.symbol.Check;
import platen.controller.symbol.SymbolException;
import platen.controller.symbol.Symbology;

/** A bar code style of the command BC: its symbology, and how that takes its data. */
enum BarStyle {
  INTERLEAVED(Symbology.INTERLEAVED_2_OF_5, 0, 0),
  BIDIRECTIONAL(Symbology.IATA_2_OF_5, 1, 1),
  MATRIX(Symbology.MATRIX_2_OF_5, 2, 2),
  INDUSTRIAL(Symbology.INDUSTRIAL_2_OF_5, 3, 3),
  CODE_39(Symbology.CODE_39, 4, 4),
  EAN_8(Symbology.EAN_8, 5, 5),
  EAN_13(Symbology.EAN_13, 6, 6),
  CODE_11(Symbology.CODE_11, 7, 7),
  CODABAR_A(Symbology.CODABAR, 9, 9),
  CODABAR_B(Symbology.CODABAR, 10, 10),
  CODABAR_C(Symbology.CODABAR, 11, 11),
  CODABAR_D(Symbology.CODABAR, 12, 12),
  UPC_A(Symbology.UPC_A, 13, 13),
  UPC_E(Symbology.UPC_E, 14, 14),
  CODE_93(Symbology.CODE_93, 15, 15),
  CODE_128(Symbology.CODE_128, 16, 18),
  MSI(Symbology.MSI, 19, 19),
  UPC_2(Symbology.ADD_ON_2, 20, 20),
  UPC_5(Symbology.ADD_ON_5, 21, 21),
  EAN_2(Symbology.ADD_ON_2, 22, 22),
  EAN_5(Symbology.ADD_ON_5, 23, 23),
  POSTNET(Symbology.POSTNET, 50, 50);

  private static final String CODABAR_STARTS = "ABCD";
  private static final String CODABAR_STOPS = "TN*E";

  /** The lengths of ZIP, ZIP+4 and delivery point codes that lack their check digit. */
  private static final Set<Integer> UNCHECKED_ZIP_LENGTHS = Set.of(5, 9, 11);

  private final Symbology symbology;
  private final int firstNumber;
  private final int lastNumber;

  BarStyle(Symbology symbology, int firstNumber, int lastNumber) {
    this.symbology = symbology;
    this.firstNumber = firstNumber;
    this.lastNumber = lastNumber;
  }

  static @Nullable BarStyle numbered(int number) {
    for (BarStyle style : values()) {
      if (number >= style.firstNumber && number <= style.lastNumber) {
        return style;
      }
    }
    return null;
  }

  /** Returns whether a character parts two symbols, instead of being data. */
  boolean isDelimiter(int b, boolean symbolBegun) {
    return switch (this) {
      case CODE_93, CODE_128 -> false;
      case CODE_39 -> b == ',' || b == '*' || (b == ' ' && !symbolBegun);
      default -> b == ',' || b == ' ';
    };
  }

  boolean isAddOn() {
    return symbology == Symbology.ADD_ON_2 || symbology == Symbology.ADD_ON_5;
  }

  boolean isRetail() {
    return switch (this) {
      case EAN_8, EAN_13, UPC_A, UPC_E -> true;
      default -> isAddOn();
    };
  }

  /** Returns whether bars and spaces are multiples of one module, and not narrow or wide. */
  boolean isModular() {
    return isRetail() || this == CODE_93 || this == CODE_128;
  }

  BarCode encode(String data, boolean addCheck) throws SymbolException {
    if (this == POSTNET) {
      String digits = data.replace("-", "");
      boolean add = addCheck || UNCHECKED_ZIP_LENGTHS.contains(digits.length());
      return symbology.encode(digits, add ? Check.ADD : Check.AS_SENT);
    }
    String whole = symbology == Symbology.CODABAR ? withCodabarEnds(data) : data;
    return symbology.encode(whole, addCheck ? Check.ADD : Check.AS_SENT);
  }

  private String withCodabarEnds(String data) {
    int pair = firstNumber - CODABAR_A.firstNumber;
    String start = isCodabarEnd(data.charAt(0)) ? "" : CODABAR_STARTS.substring(pair, pair + 1);
    boolean stopped = isCodabarEnd(data.charAt(data.length() - 1));
    return start + data + (stopped ? "" : CODABAR_STOPS.substring(pair, pair + 1));
  }

  private static boolean isCodabarEnd(char character) {
    return (CODABAR_STARTS + CODABAR_STOPS).indexOf(Character.toUpperCase(character)) >= 0;
  }
}
