package platen.controller.symbol;

import java.util.Arrays;
import uk.org.okapibarcode.backend.Code128;
import uk.org.okapibarcode.backend.Code93;
import uk.org.okapibarcode.backend.DataBar14;
import uk.org.okapibarcode.backend.DataBarExpanded;
import uk.org.okapibarcode.backend.DataBarLimited;
import uk.org.okapibarcode.backend.Plessey;
import uk.org.okapibarcode.backend.Symbol;

/** The codes whose bars and spaces are whole numbers of one module, EAN and UPC apart. */
final class ModularCodes {
  private static final char DELETE = 0x7F;
  private static final char BLACK_SQUARE = '■';

  private ModularCodes() {}

  static BarCode code93(String data) throws SymbolException {
    Require.each(Symbology.CODE_93.title(), data, i -> data.charAt(i) <= DELETE);
    StringBuilder caption = new StringBuilder();
    for (int i = 0; i < data.length(); i++) {
      char c = data.charAt(i);
      if (Character.isISOControl(c)) {
        caption.append(BLACK_SQUARE).append(code93Letter(c));
      } else {
        caption.append(c);
      }
    }
    return bars(Symbology.CODE_93, new Code93(), data, caption.toString());
  }

  static BarCode code128(String data) throws SymbolException {
    Require.each(
        Symbology.CODE_128.title(),
        data,
        i -> data.charAt(i) <= 0xFF || Code128Builder.isFunction(data.charAt(i)));
    StringBuilder caption = new StringBuilder();
    data.chars().forEach(c -> caption.append(Code128Builder.shown((char) c)));
    return bars(Symbology.CODE_128, new Code128(), data, caption.toString());
  }

  static BarCode gs1128(String data) throws SymbolException {
    String fields = Gs1.fields(Symbology.GS1_128.title(), data);
    return bars(Symbology.GS1_128, new Code128(), Symbology.FNC1 + fields, Gs1.caption(data));
  }

  static BarCode dataBar(String data) throws SymbolException {
    return item(Symbology.DATABAR, new DataBar14(), data);
  }

  static BarCode dataBarLimited(String data) throws SymbolException {
    return item(Symbology.DATABAR_LIMITED, new DataBarLimited(), data);
  }

  static BarCode dataBarExpanded(String data) throws SymbolException {
    DataBarExpanded symbol = new DataBarExpanded();
    symbol.setDataType(Symbol.DataType.ECI);
    symbol.setStacked(false);
    String fields = Gs1.fields(Symbology.DATABAR_EXPANDED.title(), data);
    return bars(Symbology.DATABAR_EXPANDED, symbol, fields, Gs1.caption(data));
  }

  static BarCode plessey(String data) throws SymbolException {
    Require.among(Symbology.PLESSEY, data, Require.DIGITS + "ABCDEF");
    Plessey symbol = new Plessey();
    symbol.setModuleWidthRatio(3);
    return bars(Symbology.PLESSEY, symbol, data, data);
  }

  static BarCode generalPurpose(String data) throws SymbolException {
    Require.among(Symbology.GENERAL_PURPOSE, data, "01");
    int[] runs = new int[data.length() + 2];
    int last = 0;
    for (int i = 0; i < data.length(); i++) {
      if (data.charAt(i) - '0' != last % 2) {
        last++;
      }
      runs[last]++;
    }
    // A symbol ends in a bar, if need be one of no width.
    return new BarCode(Arrays.copyOf(runs, last + 1 + last % 2), "");
  }

  /** Returns the letter that follows the shift character when Code 93 spells a control code. */
  private static char code93Letter(char control) {
    return switch (control) {
      case 0 -> 'U';
      case DELETE -> 'T';
      default -> (char) ('A' + (control - 1) % 26);
    };
  }

  private static BarCode item(Symbology kind, Symbol symbol, String data) throws SymbolException {
    String number = Gs1.itemNumber(kind, data);
    return bars(kind, symbol, number, "(01)" + number + Gs1.checkDigit(number));
  }

  private static BarCode bars(Symbology kind, Symbol symbol, String data, String caption)
      throws SymbolException {
    return new BarCode(Okapi.runs(Okapi.encode(kind.title(), symbol, data)), caption);
  }
}
