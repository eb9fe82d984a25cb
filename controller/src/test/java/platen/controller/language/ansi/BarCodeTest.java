package platen.controller.language.ansi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static platen.controller.language.ansi.Job.at;
import static platen.hal.unit.Length.inches;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import platen.controller.raster.Bitmap;
import platen.controller.symbol.Scanner;

class BarCodeTest {
  private static String symbol(String format, String data) {
    return "⟦" + format + "}⟦3t" + data + "⟦0t";
  }

  private static List<String> scanned(String job) {
    return Scanner.texts(Job.clean(job).bench.form(0, inches(1, 360), inches(1, 180)));
  }

  /** Returns the widths of the bars and spaces in a row, the dots' overhang counted. */
  private static List<Integer> runs(Job job, int row) {
    Bitmap dots = job.band(0).dots;
    List<Integer> runs = new ArrayList<>();
    for (int x = dots.nextBlack(0, row); x >= 0; ) {
      int end = x;
      while (dots.get(end, row)) {
        end++;
      }
      runs.add(end + 2 - x);
      x = dots.nextBlack(end, row);
      if (x >= 0) {
        runs.add(x - end - 2);
      }
    }
    return runs;
  }

  /** The patterns are BWIPP's, in narrow widths. */
  @ParameterizedTest
  @CsvSource({
    "1, 0, 3, 1234567890, 11113111111131113111113131311111111111311131311131111111313111111111113131311111311111311131111111313111311",
    "2, 0, 3, 1234567890, 31111131113113113133111111313131311113311111133131131113131111331131111",
    "3, 1, 3, 1234, 3131113111111131113111113131311111111111311131311111311131113",
    "7, 0, 3, 123-45, 11331131113113113133111111311111313131311111331",
    "7, 1, 3, 123-45, 11331131113113113133111111311111313131311131311111331",
    "19, 1, 2, 1234567, 211212122112122112121221211221121212211221122121121221212112211212121",
    "20, 0, 3, 34, 1121141111132",
    "22, 0, 3, 34, 1121141111132",
    "21, 0, 3, 52495, 1121321112122112311113112111231",
    "23, 0, 3, 52495, 1121321112122112311113112111231"
  })
  void theCodesThatZxingLacksMatchTheirPatterns(
      int style, int check, int ratio, String data, String pattern) {
    String format = "%d;6;0;2;%d;2;%d;2;0;1;%d".formatted(style, 2 * ratio, 2 * ratio, check);
    List<Integer> runs = runs(Job.clean(symbol(format, data)), 60);
    assertThat(runs.stream().map(run -> "" + run / 6).collect(Collectors.joining()))
        .isEqualTo(pattern);
  }

  @ParameterizedTest
  @ValueSource(strings = {"55555-1237", "5555512372"})
  void postnetHasThePostalServicesDigitsAndSizes(String data) {
    Job job = Job.clean(symbol("50;24", data));
    Bitmap dots = job.band(0).dots;
    StringBuilder bars = new StringBuilder();
    for (int x = dots.nextBlack(0, 21); x >= 0; x = dots.nextBlack(x + 8, 21)) {
      bars.append(dots.get(x, 0) ? '1' : '0');
    }
    assertThat(bars.toString())
        .isEqualTo("1" + "01010".repeat(5) + "00011" + "00101" + "00110" + "10001" + "00101" + "1");
    assertThat(job.height()).isCloseTo(90, within(8L));
    assertThat(51 * 720.0 / job.width()).isBetween(20.0, 24.0);
  }

  @Test
  void theDefaultIsCode39AnInchHighAfterAQuietZone() {
    Job job = Job.clean("⟦3tA-1⟦0t");
    assertThat(scanned("⟦3tA-1⟦0t")).containsExactly("A-1");
    assertThat(job.left()).isEqualTo(180);
    // The asterisk, then the gap: 2 and 6 dots for bars, 3 and 7 for spaces, at 120 an inch.
    assertThat(runs(job, 0)).startsWith(6, 21, 6, 9, 18, 9, 18, 9, 6, 9);
    assertThat(Job.clean(symbol(";;0", "A")).height()).isEqualTo(720 - 4);
    assertThat(job.height()).isGreaterThan(780);
  }

  @Test
  void heightWidthsAndDensityAreTakenAndOmittedOnesKept() {
    Job job = Job.clean("⟦4;3;0;3;9;4;10;5;0;3}" + symbol(";999", "A"));
    assertThat(job.height()).isEqualTo(180 - 4);
    assertThat(runs(job, 0)).startsWith(6, 20, 6, 8, 18, 8, 18, 8, 6, 10);
    assertThat(runs(Job.clean(symbol(";;;;;;;;;3", "A")), 0)).startsWith(6, 14, 6, 6, 14);
    assertThat(runs(Job.clean(symbol(";;;;;;;;;2", "A")), 0).get(0)).isEqualTo(5);
  }

  @Test
  void theCheckDigitIsAddedOnRequest() {
    // 10 + 11 + 12 is 33, which is X.
    assertThat(scanned(symbol(";;;;;;;;;;1", "ABC"))).containsExactly("ABCX");
  }

  @Test
  void delimitersPartSymbolsByTwoQuietZonesAndTheirOwnWidth() {
    assertThat(Job.clean(symbol("4;3;0", "*AB**CD*")).dots())
        .isEqualTo(Job.clean(symbol("4;3;0", "AB,CD")).dots());
    assertThat(runs(Job.clean(symbol("0;3;0", "12,34")), 0)).containsOnlyOnce(180);
    assertThat(runs(Job.clean(symbol("0;3;0", "12 34")), 0)).containsOnlyOnce(216);
    assertThat(scanned(symbol("4", "A B"))).containsExactly("A B");
    assertThat(scanned(symbol("16", "a, b*"))).containsExactly("a, b*");
  }

  @Test
  void controlsEndASymbolAndActAsEver() {
    assertThat(scanned(symbol("4;3", "AB\r⟦720dCX\177D"))).containsExactly("AB", "CD");
    Job job = Job.clean(symbol("4;3", "AB\017 text\016CD") + "\r•");
    assertThat(job.text().strip()).isEqualTo("text");
    assertThat(job.probe()).isEqualTo(at(0, 0));
  }

  @Test
  void codabarGetsTheEndsOfItsStyleUnlessTheDataHasThem() {
    assertThat(Job.clean(symbol("9;3;0", "123")).dots())
        .isEqualTo(Job.clean(symbol("12;3;0", "A123A")).dots());
    assertThat(Job.clean(symbol("10;3;0", "123")).dots())
        .isEqualTo(Job.clean(symbol("9;3;0", "b123n")).dots());
    assertThat(Job.clean(symbol("11;3;0", "123")).dots())
        .isEqualTo(Job.clean(symbol("9;3;0", "C123*")).dots());
    assertThat(Job.clean(symbol("12;3;0", "123")).dots())
        .isEqualTo(Job.clean(symbol("9;3;0", "D123E")).dots());
  }

  @Test
  void anAddOnStandsNineModulesAfterItsSymbol() {
    Job job = Job.clean(symbol("6;6;0", "978030640615") + symbol("23", "52495"));
    assertThat(runs(job, 60).get(59)).isEqualTo(9 * 6);
  }

  @Test
  void rotationTurnsBarsAndCaptionClockwise() {
    Job upright = Job.clean(symbol(";;;;;;;;1", "ABC"));
    assertThat(upright.dots()).isNotEqualTo(Job.clean(symbol(";;;;;;;;0", "ABC")).dots());
    Job quarter = Job.clean(symbol(";;;;;;;;2", "ABC"));
    assertThat(quarter.height()).isEqualTo(upright.width());
    assertThat(quarter.width()).isEqualTo(upright.height());
    // The caption is narrower than the bars, so the first row starts at the bars' edge.
    assertThat(quarter.dots().get(0).x()).isGreaterThan(quarter.left() + 60);
    Job threeQuarters = Job.clean(symbol(";;;;;;;;4", "ABC"));
    assertThat(threeQuarters.dots().get(0).x()).isEqualTo(threeQuarters.left());
    Job half = Job.clean(symbol(";;;;;;;;3", "ABC"));
    assertThat(half.dots().get(0).x()).isGreaterThan(half.left() + 60);
  }

  @Test
  void badDataAndSymbolsThatDoNotFitAreRefusedWithAReason() {
    Job bad = Job.of(symbol("6", "12X") + "A");
    assertThat(bad.warnings()).contains("EAN-13");
    assertThat(bad.dots()).isEqualTo(Job.clean("A").dots());
    assertThat(Job.of("⟦0;720s" + symbol("4", "ABCDEF")).warnings()).contains("right margin");
    assertThat(Job.of(symbol("4", "A".repeat(9000))).warnings()).contains("255");
    assertThat(Job.of("⟦8}").warnings()).contains("style 8");
  }
}
