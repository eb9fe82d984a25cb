package platen.controller.panel.console;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.within;
import static platen.api.Key.CANCEL;
import static platen.api.Key.FEED;
import static platen.api.Key.FORM_FEED;
import static platen.api.Key.HEX_DUMP_OFF;
import static platen.api.Key.HEX_DUMP_ON;
import static platen.api.Key.LOAD;
import static platen.api.Key.OFFLINE;
import static platen.api.Key.ONLINE;
import static platen.api.Key.PARK;
import static platen.api.Key.SELF_TEST;
import static platen.api.Key.TOP_OF_FORM;
import static platen.controller.testing.Bytes.DLE;
import static platen.controller.testing.Bytes.ESC;
import static platen.controller.testing.Bytes.GS;
import static platen.controller.testing.Receipts.CUT;

import java.util.Arrays;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import platen.api.Fault;
import platen.api.Page;
import platen.api.VirtualPrinter;
import platen.controller.firmware.Languages;
import platen.controller.testing.Bytes;
import platen.hal.config.BoardSource;

class KeysTest {
  private static final double LINE_MM = 25.4 / 6;

  /** Every board in its own language, and every language on each kind of mechanism. */
  static Stream<Arguments> printers() {
    return Stream.concat(
        BoardSource.packagedNames().stream().map(board -> Arguments.of(board, Map.of())),
        Languages.names().stream()
            .map(language -> Map.of("language.default", language))
            .flatMap(
                set -> Stream.of(Arguments.of("thermal-58", set), Arguments.of("impact-9", set))));
  }

  private static String textOf(VirtualPrinter printer) {
    return printer.pages().stream().map(Page::text).collect(Collectors.joining());
  }

  private static boolean inked(Page page) {
    return Arrays.stream(page.dots(72, 72)).anyMatch(row -> Arrays.toString(row).contains("true"));
  }

  @ParameterizedTest
  @MethodSource("printers")
  void selfTestAndHexDumpWorkEverywhere(String board, Map<String, String> settings) {
    VirtualPrinter printer = VirtualPrinter.start(board, settings);
    printer.press(SELF_TEST);
    printer.press(HEX_DUMP_ON);
    printer.print(Bytes.of(ESC, "@A", 0xFF));

    assertThat(printer.pages()).hasSize(2).allMatch(KeysTest::inked);
    assertThat(printer.pages().get(0).text()).startsWith("Platen self-test").contains(board, "ABC");
    assertThat(printer.pages().get(1).text()).matches("000000 1B 40 41 FF +\\.@A\\.\n");
    assertThat(printer.violations()).isEmpty();
    assertThat(printer.warnings()).isEmpty();
  }

  @Test
  void aLongDumpRunsOverFormsWithoutLosingAByte() {
    VirtualPrinter printer = VirtualPrinter.start("impact-9", Map.of("paper.form_length", "2in"));
    printer.press(HEX_DUMP_ON);
    printer.print(Bytes.repeat(16 * 20, 'z'));
    assertThat(printer.pages())
        .hasSize(3)
        .allMatch(page -> Math.abs(page.millimetres() - 50.8) < 0.01);
    assertThat(textOf(printer).lines()).hasSize(20).last().asString().startsWith("000130 7A");
  }

  @Test
  void theLanguageKeepsItsSettingsAndAnswersDuringADump() {
    VirtualPrinter printer = VirtualPrinter.start("thermal-80");
    printer.print(Bytes.of(ESC, 'a', 2));
    printer.press(HEX_DUMP_ON);
    printer.print(Bytes.of(ESC, '@', DLE, 4, 4));
    assertThat(printer.takeReplies()).containsExactly(0x12);
    printer.press(HEX_DUMP_OFF);
    printer.print(Bytes.of("right\n", CUT));
    assertThat(printer.pages().get(1).text()).isEqualTo(" ".repeat(48 - 5) + "right\n");
  }

  @Test
  void offLineHoldsAJobUntilOnLine() {
    VirtualPrinter printer = VirtualPrinter.start("thermal-80");
    printer.press(OFFLINE);
    printer.print(Bytes.of("Held\n", CUT));
    assertThat(printer.pages()).isEmpty();
    printer.press(ONLINE);
    assertThat(textOf(printer)).isEqualTo("Held\n");
  }

  @Test
  void cancelDropsWhatAFaultHasHeldBack() {
    VirtualPrinter printer = VirtualPrinter.start("thermal-80");
    printer.inject(Fault.PAPER_OUT);
    printer.print(Bytes.repeat(40_000, "Unwanted\n"));
    printer.press(CANCEL);
    printer.mend(Fault.PAPER_OUT);
    printer.print(Bytes.of("Wanted\n", CUT));
    assertThat(textOf(printer)).isEqualTo("Wanted\n");
  }

  @Test
  void feedMovesOneLineUnlessTheHostHasLockedIt() {
    VirtualPrinter printer = VirtualPrinter.start("thermal-58");
    double before = printer.pageInProgress().millimetres();
    printer.press(FEED);
    assertThat(printer.pageInProgress().millimetres()).isCloseTo(before + LINE_MM, within(0.3));
    printer.send(Bytes.of(ESC, "c5", 1));
    printer.press(FEED);
    assertThat(printer.pageInProgress().millimetres()).isCloseTo(before + LINE_MM, within(0.3));
  }

  @Test
  void feedAnswersAMacro() {
    VirtualPrinter printer = VirtualPrinter.start("thermal-80");
    printer.send(Bytes.of(GS, ':', "Again\n", CUT, GS, ':', GS, '^', 1, 0, 1));
    int before = printer.pages().size();
    printer.press(FEED);
    assertThat(printer.pages()).hasSize(before + 1);
  }

  @Test
  void formFeedEjectsAHalfPrintedForm() {
    VirtualPrinter printer = VirtualPrinter.start("impact-9");
    printer.send(Bytes.of("Half\r\n"));
    printer.press(FORM_FEED);
    assertThat(textOf(printer)).isEqualTo("Half\n");
    assertThat(printer.pages().get(0).millimetres()).isCloseTo(66 * LINE_MM, within(0.01));
  }

  @Test
  void topOfFormStartsTheFormWhereThePaperWasFedTo() {
    VirtualPrinter printer = VirtualPrinter.start("impact-9");
    printer.press(FEED);
    printer.press(FEED);
    printer.press(TOP_OF_FORM);
    printer.print(Bytes.of("Aligned\r\n"));
    assertThat(textOf(printer)).isEqualTo("Aligned\n");
    assertThat(printer.pages().get(0).millimetres()).isCloseTo(66 * LINE_MM, within(0.01));
  }

  @Test
  void parkDrawsThePaperBackAndLoadReturnsIt() {
    VirtualPrinter printer =
        VirtualPrinter.start("forms-4247", Map.of("language.default", "escp9"));
    double loaded = printer.pageInProgress().millimetres();
    printer.press(PARK);
    assertThat(printer.pageInProgress().millimetres()).isZero();
    printer.press(LOAD);
    assertThat(printer.pageInProgress().millimetres()).isPositive().isEqualTo(loaded);
    printer.press(PARK);
    printer.print(Bytes.of("Back\r\n"));
    assertThat(textOf(printer)).isEqualTo("Back\n");
    assertThat(printer.violations()).isEmpty();
  }

  @Test
  void paperKeysAreRefusedWhileAFaultLasts() {
    VirtualPrinter printer = VirtualPrinter.start("impact-9");
    printer.inject(Fault.PAPER_OUT);
    assertThatIllegalStateException()
        .isThrownBy(() -> printer.press(FORM_FEED))
        .withMessageContaining("Load paper");
  }
}
