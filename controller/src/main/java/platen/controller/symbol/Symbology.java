package platen.controller.symbol;

/**
 * The linear bar codes. {@link #encode} turns data into bars, and a {@link BarPainter} turns those
 * into dots.
 *
 * <p>In EAN, UPC, their add-ons and Code 32 the length tells whether the host sent the check digit.
 * There, and where the check is part of the symbology (Code 93, Code 128, Plessey, DataBar,
 * Intelligent Mail), {@link Check} has no effect, except that UPC-E can keep its digit unseen.
 */
public enum Symbology {
  /** 11 digits, or 12 with the check digit. */
  UPC_A("UPC-A"),
  /**
   * 6 digits, 7 with the number system, 8 with the check digit too; or the UPC-A number to
   * compress: 10 digits, 11 with the number system, 12 with the check digit too.
   */
  UPC_E("UPC-E"),
  /** 12 digits, or 13 with the check digit. */
  EAN_13("EAN-13"),
  /** 7 digits, or 8 with the check digit. */
  EAN_8("EAN-8"),
  /** 2 digits, or 3 with the check digit (0 to 3) that picks the parities. */
  ADD_ON_2("The 2-digit add-on"),
  /** 5 digits, or 6 with the check digit that picks the parities. */
  ADD_ON_5("The 5-digit add-on"),
  /** With or without the asterisks at its ends; the caption has them. */
  CODE_39("Code 39"),
  /** 8 digits, or 9 with the check digit. */
  CODE_32("Code 32"),
  /** Any ASCII. The caption shows a control character as a black square and a letter. */
  CODE_93("Code 93"),
  /** With start and stop characters: A to D, or their other names T, N, * and E, in either case. */
  CODABAR("Codabar"),
  /** Digits and hyphens. The check is one character for up to ten of them, and two for more. */
  CODE_11("Code 11"),
  /** An odd number of digits, the check digit counted, gains a leading zero. */
  INTERLEAVED_2_OF_5("Interleaved 2 of 5"),
  INDUSTRIAL_2_OF_5("Industrial 2 of 5"),
  MATRIX_2_OF_5("Matrix 2 of 5"),
  /** Also called 3-bar 2 of 5. */
  DATALOGIC_2_OF_5("Datalogic 2 of 5"),
  /** Also stands in for "bidirectional 2 of 5", whose pattern no manual gives. */
  IATA_2_OF_5("IATA 2 of 5"),
  /** Always refused with the reason: no published pattern for it was found. */
  BCD_MATRIX("Code BCD"),
  /** The check digit is IBM modulo 10; {@link MsiCheck} has the schemes with two. */
  MSI("MSI"),
  /** Hexadecimal digits. */
  PLESSEY("Plessey"),
  /**
   * Latin-1 and {@link #FNC1} to {@link #FNC4}, in code sets that keep the symbol short. A host
   * that picks the sets itself needs {@link Code128Builder}.
   */
  CODE_128("Code 128"),
  /**
   * Application identifiers in parentheses, as in {@code (10)AB(21)7}, or bare with {@link #FNC1}
   * or GS after each field of variable length.
   */
  GS1_128("GS1-128"),
  /**
   * Omnidirectional, or Truncated when painted 13 modules high: 13 digits, or 14 with the check.
   */
  DATABAR("GS1 DataBar"),
  /** As {@link #DATABAR}, starting with 0 or 1. */
  DATABAR_LIMITED("GS1 DataBar Limited"),
  /** Data as for {@link #GS1_128}. */
  DATABAR_EXPANDED("GS1 DataBar Expanded"),
  /** Any number of digits. */
  POSTNET("POSTNET"),
  /** 20 digits of tracking code, then 0, 5, 9 or 11 of routing code. */
  INTELLIGENT_MAIL("Intelligent Mail"),
  /** Free-form bars without a caption: each 0 is a black module and each 1 a white one. */
  GENERAL_PURPOSE("Code GP");

  // The function characters are private-use code points, which no host byte decodes to.
  public static final char FNC1 = '\uE001';
  public static final char FNC2 = '\uE002';
  public static final char FNC3 = '\uE003';
  public static final char FNC4 = '\uE004';

  static final int MAX_CHARACTERS = 255;

  private final String title;

  Symbology(String title) {
    this.title = title;
  }

  /** Encodes the data with no optional check digit added. */
  public BarCode encode(String data) throws SymbolException {
    return encode(data, Check.AS_SENT);
  }

  /** Encodes 1 to 255 characters. */
  public BarCode encode(String data, Check check) throws SymbolException {
    Require.size(title, data.length(), MAX_CHARACTERS);
    return switch (this) {
      case UPC_A -> RetailCodes.upcA(data);
      case UPC_E -> RetailCodes.upcE(data, check != Check.ADD_UNSEEN);
      case EAN_13 -> RetailCodes.ean13(data);
      case EAN_8 -> RetailCodes.ean8(data);
      case ADD_ON_2 -> RetailCodes.addOn2(data);
      case ADD_ON_5 -> RetailCodes.addOn5(data);
      case CODE_39 -> TwoWidthCodes.code39(data, check);
      case CODE_32 -> TwoWidthCodes.code32(data);
      case CODABAR -> TwoWidthCodes.codabar(data, check);
      case CODE_11 -> TwoWidthCodes.code11(data, check);
      case INTERLEAVED_2_OF_5, INDUSTRIAL_2_OF_5, MATRIX_2_OF_5, DATALOGIC_2_OF_5, IATA_2_OF_5 ->
          TwoWidthCodes.twoOfFive(this, data, check);
      case BCD_MATRIX ->
          throw new SymbolException("Code BCD is not printed, as its bar patterns are unknown.");
      case MSI -> TwoWidthCodes.msi(data, check);
      case PLESSEY -> ModularCodes.plessey(data);
      case CODE_93 -> ModularCodes.code93(data);
      case CODE_128 -> ModularCodes.code128(data);
      case GS1_128 -> ModularCodes.gs1128(data);
      case DATABAR -> ModularCodes.dataBar(data);
      case DATABAR_LIMITED -> ModularCodes.dataBarLimited(data);
      case DATABAR_EXPANDED -> ModularCodes.dataBarExpanded(data);
      case GENERAL_PURPOSE -> ModularCodes.generalPurpose(data);
      case POSTNET -> PostalCodes.postnet(data, check);
      case INTELLIGENT_MAIL -> PostalCodes.intelligentMail(data);
    };
  }

  /** Returns whether it is EAN, UPC or one of their add-ons. */
  public boolean isRetail() {
    return this == UPC_A || this == UPC_E || this == EAN_13 || this == EAN_8 || isAddOn();
  }

  public boolean isAddOn() {
    return this == ADD_ON_2 || this == ADD_ON_5;
  }

  /** Returns the name as it would begin a sentence. */
  public String title() {
    return title;
  }
}
