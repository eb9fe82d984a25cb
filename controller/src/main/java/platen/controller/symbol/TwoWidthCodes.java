package platen.controller.symbol;

import java.util.Arrays;
import uk.org.okapibarcode.backend.Codabar;
import uk.org.okapibarcode.backend.Code11;
import uk.org.okapibarcode.backend.Code2Of5;
import uk.org.okapibarcode.backend.Code2Of5.ToFMode;
import uk.org.okapibarcode.backend.Code3Of9;
import uk.org.okapibarcode.backend.MsiPlessey;
import uk.org.okapibarcode.backend.Symbol;

/** The codes made of narrow and wide elements, whose ratio is the caller's to choose. */
final class TwoWidthCodes {
  private static final String CODE_39_SET = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ-. $/+%";
  private static final String CODE_32_SET = "0123456789BCDFGHJKLMNPQRSTUVWXYZ";
  private static final String CODABAR_SET = "0123456789-$:/.+";
  private static final String CODABAR_ENDS = "ABCDTN*Eabcdtn*e";

  // Elements to a character, the gap after it included.
  private static final int CODE_39_PERIOD = 10;
  private static final int CODABAR_PERIOD = 8;
  private static final int CODE_11_PERIOD = 6;
  private static final int MATRIX_PERIOD = 6;
  private static final int INDUSTRIAL_PERIOD = 10;

  private TwoWidthCodes() {}

  static BarCode code39(String data, Check check) throws SymbolException {
    int first = data.startsWith("*") ? 1 : 0;
    int end = Math.max(first, data.length() - (data.endsWith("*") ? 1 : 0));
    Require.each(
        Symbology.CODE_39.title(),
        data,
        i -> i < first || i >= end || CODE_39_SET.indexOf(data.charAt(i)) >= 0);
    String sent = data.substring(first, end);
    Require.size(Symbology.CODE_39.title(), sent.length(), Symbology.MAX_CHARACTERS);
    int sum = sent.chars().map(CODE_39_SET::indexOf).sum();
    String full = check.adds() ? sent + CODE_39_SET.charAt(sum % CODE_39_SET.length()) : sent;
    int[] elements = elements(Symbology.CODE_39, new Code3Of9(), full);
    return new BarCode(
        withGaps(elements, CODE_39_PERIOD, CODE_39_PERIOD), "*" + check.caption(sent, full) + "*");
  }

  /** The Italian pharmacy code: nine digits as six places of base 32, in Code 39. */
  static BarCode code32(String data) throws SymbolException {
    Require.digits(Symbology.CODE_32, data, 8, 9);
    String digits = data.length() == 9 ? data : data + MsiCheck.doubledSum(data) % 10;
    int number = Integer.parseInt(digits);
    StringBuilder places = new StringBuilder();
    for (int shift = 25; shift >= 0; shift -= 5) {
      places.append(CODE_32_SET.charAt((number >> shift) % 32));
    }
    return code39(places.toString(), Check.AS_SENT).withText("A" + digits);
  }

  static BarCode codabar(String data, Check check) throws SymbolException {
    int last = data.length() - 1;
    int start = CODABAR_ENDS.indexOf(data.charAt(0)) % 4;
    int stop = CODABAR_ENDS.indexOf(data.charAt(last)) % 4;
    if (start < 0 || stop < 0 || last < 2) {
      throw new SymbolException("Codabar needs data between a start and a stop letter, A to D.");
    }
    Require.each(
        Symbology.CODABAR.title(),
        data,
        i -> i == 0 || i == last || CODABAR_SET.indexOf(data.charAt(i)) >= 0);
    String body = data.substring(1, last);
    if (check.adds()) {
      int sum = start + stop + body.chars().map(CODABAR_SET::indexOf).sum();
      body += CODABAR_SET.charAt(Math.floorMod(-sum, CODABAR_SET.length()));
    }
    String full = CODABAR_ENDS.charAt(start) + body + CODABAR_ENDS.charAt(stop);
    int[] elements = elements(Symbology.CODABAR, new Codabar(), full);
    return new BarCode(
        withGaps(elements, CODABAR_PERIOD, CODABAR_PERIOD),
        check.caption(data, data.charAt(0) + body + data.charAt(last)));
  }

  static BarCode code11(String data, Check check) throws SymbolException {
    Require.among(Symbology.CODE_11, data, Require.DIGITS + "-");
    Code11 symbol = new Code11();
    symbol.setCheckDigitCount(check.adds() && data.length() > 10 ? 2 : 1);
    int[] elements = elements(Symbology.CODE_11, symbol, data);
    if (!check.adds()) {
      // Okapi always adds a check character, so the stop character moves up over it.
      int stop = elements.length - (CODE_11_PERIOD - 1);
      System.arraycopy(elements, stop, elements, stop - CODE_11_PERIOD, CODE_11_PERIOD - 1);
      elements = Arrays.copyOf(elements, elements.length - CODE_11_PERIOD);
    }
    return new BarCode(
        withGaps(elements, CODE_11_PERIOD, CODE_11_PERIOD),
        check.caption(data, symbol.getHumanReadableText()));
  }

  static BarCode twoOfFive(Symbology kind, String data, Check check) throws SymbolException {
    Require.digits(kind, data);
    String full = check.adds() ? data + Gs1.checkDigit(data) : data;
    String caption = check.caption(data, full);
    return switch (kind) {
      case INDUSTRIAL_2_OF_5 ->
          new BarCode(
              withGaps(
                  elements(kind, new Code2Of5(ToFMode.INDUSTRIAL), full), 6, INDUSTRIAL_PERIOD),
              caption);
      case IATA_2_OF_5 ->
          new BarCode(
              withGaps(elements(kind, new Code2Of5(ToFMode.IATA), full), 4, INDUSTRIAL_PERIOD),
              caption);
      case MATRIX_2_OF_5 ->
          new BarCode(
              withGaps(elements(kind, new Code2Of5(ToFMode.MATRIX), full), 6, MATRIX_PERIOD),
              caption);
      case DATALOGIC_2_OF_5 ->
          new BarCode(
              withGaps(elements(kind, new Code2Of5(ToFMode.DATA_LOGIC), full), 4, MATRIX_PERIOD),
              caption);
      default -> {
        String padding = "0".repeat(full.length() % 2);
        yield new BarCode(
            elements(kind, new Code2Of5(ToFMode.INTERLEAVED), padding + full), padding + caption);
      }
    };
  }

  static BarCode msi(String data, Check check) throws SymbolException {
    Require.digits(Symbology.MSI, data);
    String full = check.adds() ? MsiCheck.IBM_10.append(data) : data;
    return new BarCode(elements(Symbology.MSI, new MsiPlessey(), full), check.caption(data, full));
  }

  private static int[] elements(Symbology kind, Symbol symbol, String data) throws SymbolException {
    return Arrays.stream(Okapi.runs(Okapi.encode(kind.title(), symbol, data)))
        .map(run -> run == 1 ? BarCode.NARROW : BarCode.WIDE)
        .toArray();
  }

  /** Marks the last element of the start character, and of each after it, as a gap. */
  private static int[] withGaps(int[] elements, int startLength, int period) {
    for (int i = startLength - 1; i < elements.length; i += period) {
      elements[i] = BarCode.GAP;
    }
    return elements;
  }
}
