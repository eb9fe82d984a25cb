package platen.controller.language.forms;

import java.util.Arrays;
import platen.controller.symbol.BarCode;
import platen.controller.symbol.BarWidths;
import platen.controller.symbol.Check;
import platen.controller.symbol.MsiCheck;
import platen.controller.symbol.SymbolException;
import platen.controller.symbol.Symbology;

/** Encodes a host's bar code data by the rules of the two printers. */
final class BarData {
  private static final int SHOW_UPC_E_CHECK = 2;
  private static final int SEVEN_BITS = 0x7F;
  private static final int LONGEST_WITH_ONE_CHECK = 10;
  private static final BarWidths ANY_WIDTHS = BarWidths.of(1, 2);

  /** The first check digits of MSI's options 2 to 8. */
  private static final MsiCheck[] MSI_CHECKS = MsiCheck.values();

  private BarData() {}

  /** Returns the bars. {@code option} is the check digit parameter, which is zero on the 4247. */
  static BarCode encode(Symbology kind, String data, int option, boolean s828)
      throws SymbolException {
    boolean adds = option % 2 == 1;
    return switch (kind) {
      case MSI -> msi(data, option);
      case UPC_E -> upcE(data, adds, !s828 || option >= SHOW_UPC_E_CHECK);
      case ADD_ON_2 -> addOn(kind, data, 2, adds);
      case ADD_ON_5 -> addOn(kind, data, 5, adds);
      case CODE_11 -> code11(data, adds);
      case CODE_93, CODE_128 -> kind.encode(withoutTopBits(data));
      case DATALOGIC_2_OF_5, IATA_2_OF_5 ->
          kind.encode(data, adds ? Check.ADD_UNSEEN : Check.AS_SENT);
      case POSTNET ->
          kind.encode(data, adds || BarStyle.isZipWithoutCheck(data) ? Check.ADD : Check.AS_SENT);
      default -> kind.encode(data, adds ? Check.ADD : Check.AS_SENT);
    };
  }

  private static BarCode msi(String data, int option) throws SymbolException {
    if (option == 0 || option - 2 >= MSI_CHECKS.length) {
      return Symbology.MSI.encode(data);
    }
    return option == 1
        ? Symbology.MSI.encode(data, Check.ADD)
        : Symbology.MSI.encode(MSI_CHECKS[option - 2].append(data), Check.ADD_UNSEEN);
  }

  private static BarCode upcE(String data, boolean adds, boolean showsCheck)
      throws SymbolException {
    if (!adds && (data.length() == 10 || data.length() == 11)) {
      throw new SymbolException("UPC-E lacks its check digit.");
    }
    return Symbology.UPC_E.encode(data, showsCheck ? Check.AS_SENT : Check.ADD_UNSEEN);
  }

  private static BarCode addOn(Symbology kind, String data, int digits, boolean checks)
      throws SymbolException {
    BarCode sent = kind.encode(data);
    if (!checks && data.length() == digits) {
      throw new SymbolException(kind.title() + " lacks its check digit.");
    }
    BarCode right = kind.encode(data.substring(0, digits));
    if (checks && !Arrays.equals(sent.edges(ANY_WIDTHS), right.edges(ANY_WIDTHS))) {
      throw new SymbolException(kind.title() + " has a wrong check digit.");
    }
    return sent;
  }

  /** The caption's triangles are large if there are two check characters. */
  private static BarCode code11(String data, boolean adds) throws SymbolException {
    BarCode code = Symbology.CODE_11.encode(data, adds ? Check.ADD : Check.AS_SENT);
    String triangle = adds && data.length() > LONGEST_WITH_ONE_CHECK ? "△" : "▵";
    return code.withText(triangle + code.text() + triangle);
  }

  /** A host sets the top bit of GS and EM, so that they do not end the data. */
  private static String withoutTopBits(String data) {
    StringBuilder ascii = new StringBuilder();
    data.chars().forEach(c -> ascii.append((char) (c & SEVEN_BITS)));
    return ascii.toString();
  }
}
