package platen.controller.symbol;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import platen.controller.raster.Bitmap;

/** Codes that ZXing cannot read. The patterns are those of BWIPP, unless a standard is named. */
class LinearPatternTest {
  private static String widths(BarCode code, BarWidths widths) {
    int[] edges = code.edges(widths);
    StringBuilder digits = new StringBuilder();
    for (int i = 1; i < edges.length; i++) {
      digits.append(edges[i] - edges[i - 1]);
    }
    return digits.toString();
  }

  private static String widths(BarCode code) {
    return widths(code, BarWidths.of(1, 3));
  }

  /** Names each bar by which of its top and bottom rows are inked. */
  private static String states(BarCode code, String names) throws SymbolException {
    Bitmap picture = new Bitmap();
    new BarPainter(BarWidths.of(1, 1), 15).paint(code, picture);
    StringBuilder states = new StringBuilder();
    for (int x = 0; x < picture.width(); x += 2) {
      states.append(names.charAt((picture.get(x, 0) ? 2 : 0) + (picture.get(x, 14) ? 1 : 0)));
    }
    return states.toString();
  }

  @ParameterizedTest
  @CsvSource({
    "INDUSTRIAL_2_OF_5, 1234, ADD, 3, 3131113111111131113111113131311111111111311131311111311131113",
    "IATA_2_OF_5, 1234567890, AS_SENT, 3, 11113111111131113111113131311111111111311131311131111111313111111111113131311111311111311131111111313111311",
    "MATRIX_2_OF_5, 1234567890, AS_SENT, 3, 31111131113113113133111111313131311113311111133131131113131111331131111",
    "DATALOGIC_2_OF_5, 1234567890, AS_SENT, 3, 1111311131131131331111113131313111133111111331311311131311113311311",
    "CODE_11, 123-45, AS_SENT, 3, 11331131113113113133111111311111313131311111331",
    "CODE_11, 123-45, ADD, 3, 11331131113113113133111111311111313131311131311111331",
    "CODE_11, 01234567890, ADD, 3, 11331111113131113113113133111111313131311113311111133131131131111111113131113131111111331",
    "MSI, 1234567, AS_SENT, 2, 2112121221121221121212212112211212122112211221211212212121121",
    "MSI, 1234567, ADD, 2, 211212122112122112121221211221121212211221122121121221212112211212121",
    "ADD_ON_2, 34, AS_SENT, 3, 1121141111132",
    "ADD_ON_5, 52495, AS_SENT, 3, 1121321112122112311113112111231",
    "DATABAR_LIMITED, 1501234567890, AS_SENT, 3, 132223212111123112111121122112121123213222211"
  })
  void matchesThePublishedPattern(
      Symbology kind, String data, Check check, int wide, String pattern) throws SymbolException {
    assertThat(widths(kind.encode(data, check), BarWidths.of(1, wide))).isEqualTo(pattern);
  }

  @Test
  void plesseyHasThePublishedBitsAndCrc() throws SymbolException {
    // BWIPP draws a bit five modules wide and Okapi four, so the bars alone are compared.
    String published = "32321432141414143214141414321432323232323232321414141414541412323";
    assertThat(widths(Symbology.PLESSEY.encode("01AF")).replaceAll("(.).", "$1"))
        .isEqualTo(published.replaceAll("(.).", "$1").replace('5', '4'));
  }

  @Test
  void postnetFramesItsDigitsAndCheckDigit() throws SymbolException {
    String expected = "| ...|| ..|.| ..||. .|..| .|.|. .|.|. |".replace(" ", "");
    assertThat(states(Symbology.POSTNET.encode("12345", Check.ADD), "?.?|")).isEqualTo(expected);
    assertThat(states(Symbology.POSTNET.encode("123455"), "?.?|")).isEqualTo(expected);
    assertThat(states(Symbology.POSTNET.encode("67890"), "?.?|"))
        .isEqualTo("| .||.. |...| |..|. |.|.. ||... |".replace(" ", ""));
  }

  @Test
  void intelligentMailMatchesTheExampleOfUspsB3200() throws SymbolException {
    assertThat(states(Symbology.INTELLIGENT_MAIL.encode("0123456709498765432101234567891"), "TDAF"))
        .isEqualTo("AADTFFDFTDADTAADAATFDTDDAAADDTDTTDAFADADDDTFFFDDTTTADFAAADFTDAADA");
  }

  /** From the right, 123456789 weighs 174 for IBM and 202 for NCR: remainders 9 and 4. */
  @ParameterizedTest
  @CsvSource({
    "IBM_10, 123456789, 7",
    "IBM_11_REMAINDER, 123456789, 9",
    "NCR_11_REMAINDER, 123456789, 4",
    "IBM_11_COMPLEMENT, 123456789, 2",
    "NCR_11_COMPLEMENT, 123456789, 7",
    "IBM_11_COMPLEMENT_STRICT, 123456789, 2",
    "NCR_11_COMPLEMENT_STRICT, 123456789, 7",
    "IBM_11_COMPLEMENT, 6, 0"
  })
  void msiSchemesGiveTheirDigits(MsiCheck scheme, String data, String digit)
      throws SymbolException {
    assertThat(scheme.append(data)).isEqualTo(data + digit);
  }

  @Test
  void anMsiCheckOfTenIsRefusedWhereTheSchemeSaysSo() {
    assertThatThrownBy(() -> MsiCheck.IBM_11_COMPLEMENT_STRICT.append("6"))
        .hasMessageContaining("would be 10");
    assertThatThrownBy(() -> MsiCheck.NCR_11_REMAINDER.append("5"))
        .hasMessageContaining("would be 10");
  }

  @Test
  void aWrongCheckDigitIsPrintedAsSent() throws SymbolException {
    BarCode wrong = Symbology.EAN_13.encode("4006381333930");
    assertThat(wrong.text()).isEqualTo("4006381333930");
    assertThat(widths(wrong)).endsWith("3211" + "111");
    assertThat(Scanner.texts(LinearScanTest.paint(wrong))).isEmpty();
    assertThat(widths(Symbology.ADD_ON_2.encode("340"))).isEqualTo("112" + "1411" + "11" + "1132");
  }

  @Test
  void anUnseenCheckDigitIsInTheBarsAlone() throws SymbolException {
    BarCode code = Symbology.CODE_39.encode("CODE39", Check.ADD_UNSEEN);
    assertThat(code.text()).isEqualTo("*CODE39*");
    assertThat(Scanner.texts(LinearScanTest.paint(code))).containsExactly("CODE39W");
  }

  @Test
  void barsSpacesAndGapsTakeTheirOwnWidths() throws SymbolException {
    assertThat(widths(Symbology.CODE_39.encode("A"), new BarWidths(1, 4, 2, 5, 9)))
        .isEqualTo("151242421" + "9" + "421215124" + "9" + "151242421");
    assertThat(widths(Symbology.ADD_ON_2.encode("00"), new BarWidths(2, 9, 1, 9, 9)))
        .isEqualTo("214" + "5412" + "12" + "5412");
  }

  @Test
  void generalPurposeBarsFollowTheirDigits() throws SymbolException {
    Bitmap picture = new Bitmap();
    new BarPainter(BarWidths.of(2, 2), 1)
        .paint(Symbology.GENERAL_PURPOSE.encode("1001101"), picture);
    assertThat(picture).hasToString("..####....##..\n");
  }

  @Test
  void code93SpellsControlCodesInItsCaption() throws SymbolException {
    assertThat(Symbology.CODE_93.encode("\0a\r\37\177").text()).isEqualTo("■Ua■M■E■T");
  }
}
