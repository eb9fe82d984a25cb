package platen.controller.language.ipds;

import static org.assertj.core.api.Assertions.assertThat;
import static platen.controller.language.ipds.Ipds.DO;
import static platen.controller.language.ipds.Ipds.DPS;
import static platen.controller.language.ipds.Ipds.END;
import static platen.controller.language.ipds.Ipds.INCH;
import static platen.controller.language.ipds.Ipds.IPS;
import static platen.controller.language.ipds.Ipds.LCC;
import static platen.controller.language.ipds.Ipds.LE;
import static platen.controller.language.ipds.Ipds.LFE;
import static platen.controller.language.ipds.Ipds.LSS;
import static platen.controller.language.ipds.Ipds.WI;
import static platen.controller.language.ipds.Ipds.XOA;
import static platen.controller.language.ipds.Ipds.XOH;
import static platen.controller.language.ipds.Ipds.ack;
import static platen.controller.language.ipds.Ipds.asking;
import static platen.controller.language.ipds.Ipds.at;
import static platen.controller.language.ipds.Ipds.barCode;
import static platen.controller.language.ipds.Ipds.barDescriptor;
import static platen.controller.language.ipds.Ipds.bytes;
import static platen.controller.language.ipds.Ipds.command;
import static platen.controller.language.ipds.Ipds.control;
import static platen.controller.language.ipds.Ipds.drawing;
import static platen.controller.language.ipds.Ipds.ebcdic;
import static platen.controller.language.ipds.Ipds.font;
import static platen.controller.language.ipds.Ipds.hex;
import static platen.controller.language.ipds.Ipds.imageControl;
import static platen.controller.language.ipds.Ipds.include;
import static platen.controller.language.ipds.Ipds.logicalPage;
import static platen.controller.language.ipds.Ipds.order;
import static platen.controller.language.ipds.Ipds.overlay;
import static platen.controller.language.ipds.Ipds.page;
import static platen.controller.language.ipds.Ipds.position;
import static platen.controller.language.ipds.Ipds.segment;
import static platen.controller.language.ipds.Ipds.text;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import platen.controller.job.Tracer;
import platen.controller.language.table.Syntax;
import platen.controller.symbol.Scanner;
import platen.controller.testing.Generated;
import platen.controller.testing.Printout;

class WholeJobTest {
  private static final byte[] RICH =
      bytes(
          logicalPage(2 * INCH, 2 * INCH),
          command(LFE, font(1, 37, 26, 0x80)),
          command(LSS, "90 00 C1 00 0D 60 04 09 000000 C1 000000 0001 FF80001000"),
          command(LE, "0100 0001 0002"),
          command(XOH, "1700 00 3840 1000 1000"),
          command(XOA, "F600 C1 00 02"),
          segment(1, imageControl(0, 0, 16, 4, 8, 2, 1), command(WI, "A55A"), command(END)),
          overlay(1, command(IPS, 1), text(at(90, 900), control(0xE6, 300, 20, "00"))),
          command(LCC, "06 01 E101 D102"),
          page(
              text(
                  control(0xF0, "01"),
                  control(0x72, "01 0061"),
                  control(0x76, "01"),
                  "C1C2",
                  at(900, 400)),
              include(1, 100, 100),
              drawing(
                  0,
                  0,
                  INCH,
                  INCH,
                  "1802 1902 2804 68C0",
                  order(0x22, 90, 90, 0, 0),
                  order(0xC7, 700, 700, "0200"),
                  order(0xC5, 0, 0, 500, 900, 900, 0),
                  "6000",
                  order(0xC2, 300, 300),
                  order(0xD1, 100, 900, 0, 3, 1),
                  "9201A0 9300"),
              barCode(
                  position(99, INCH, 0), barDescriptor(0x0101, 14, 300, -1), 0x80, ebcdic("A"))),
          asking(XOA, "F400 FF 0000 03 FF 00"));

  @ParameterizedTest
  @ValueSource(strings = {Printer.NINE_NEEDLES, Printer.TWENTY_FOUR_NEEDLES})
  void theExampleFormPrintsWithoutAnExceptionAndScans(String board) {
    Printout printout = Printout.of(board, "ipds", ExampleForm.job());
    Printout.Scan page = printout.scan(0);

    assertThat(printout.result.warnings()).isEmpty();
    assertThat(hex(printout.replies.toByteArray())).endsWith(ack(1));
    assertThat(String.join("\n", printout.transcript)).contains("DELIVERY NOTE", "48 Quay Street");
    assertThat(Scanner.scan(page.grey(), page.width(), page.height()))
        .extracting(Scanner.Scan::text)
        .containsExactlyInAnyOrder("DN-20481", "2001234567893", "Crate 7/9", "20481007");
  }

  @Test
  void theExampleFileMatchesItsSource() throws IOException {
    Generated.assertCurrent("examples/delivery-note.ipds", ExampleForm.job());
  }

  @Test
  void everyTruncationEndsInHomeState() {
    assertThat(Printer.sent(RICH).warnings()).isEmpty();
    Printer printer = new Printer();
    for (int length = 0; length < RICH.length; length++) {
      printer.send(Arrays.copyOf(RICH, length));
      assertRecovers(printer);
    }
  }

  @Test
  void damagedJobsThrowNothing() {
    Random random = new Random(8);
    for (String board : List.of(Printer.NINE_NEEDLES, Printer.TWENTY_FOUR_NEEDLES, "thermal-58")) {
      Printer printer = new Printer(board, Map.of());
      for (int round = 0; round < 250; round++) {
        byte[] job = RICH.clone();
        for (int hits = 1 + random.nextInt(4); hits > 0; hits--) {
          job[random.nextInt(job.length)] = (byte) random.nextInt();
        }
        assertRecovers(printer.send(job));
      }
    }
  }

  @Test
  void randomBytesAndRandomCommandsThrowNothing() {
    Random random = new Random(4247);
    Printer printer = new Printer();
    List<Syntax> rows = new IpdsLanguage().commands(printer.bench.context.profile());
    for (int round = 0; round < 3000; round++) {
      byte[] noise = new byte[random.nextInt(random.nextBoolean() ? 11 : 60)];
      random.nextBytes(noise);
      String[] code = rows.get(random.nextInt(rows.size())).code().split(" ");
      printer.send(
          switch (code[0]) {
            case "XOA" -> asking(XOA, code[1], noise);
            case "XOH" -> asking(XOH, code[1], noise);
            case "2BD3" -> page(text(control(Integer.parseInt(code[1], 16), noise), "C1"));
            case "WG" ->
                page(drawing(0, 0, INCH, INCH, order(Integer.parseInt(code[1], 16), noise)));
            default -> asking(Integer.parseInt(code[0], 16), noise);
          },
          noise);
      assertRecovers(printer);
    }
  }

  @Test
  void decodeListsEveryByteOnceDownToControlsAndOrders() {
    byte[] job =
        bytes(
            TransportTest.OPEN,
            TransportTest.data(
                overlay(1, text(at(0, 300), ebcdic("Hi")), drawing(0, 0, INCH, INCH, "1802")),
                command(XOA, "F800 AB")));
    List<String> meanings = new ArrayList<>();
    long[] listedTo = {0};
    Printer printer = new Printer();
    printer
        .bench
        .context
        .log()
        .traceTo(
            new Tracer() {
              @Override
              public void command(long start, long end, String code, String meaning) {
                assertThat(start).isEqualTo(listedTo[0]);
                listedTo[0] = end;
                meanings.add(meaning);
              }

              @Override
              public void text(long offset) {
                throw new AssertionError("EBCDIC would be shown as ASCII");
              }
            });
    printer.send(job);

    assertThat(listedTo[0]).isEqualTo(job.length);
    assertThat(meanings)
        .containsSubsequence(
            "Open",
            "IPDS data",
            "Begin Overlay: 01",
            "Write Text",
            "Absolute Move Baseline: 012C",
            "\"Hi\"",
            "Set Line Type: 02",
            "End Page",
            "Print-Quality Control: AB");
  }

  /** Ends the job, and checks that home-state commands work and clear the stored resources. */
  private static void assertRecovers(Printer printer) {
    printer.bench.endJob().takeReplies();
    printer.send(command(DO, "00"), command(LCC, "02 01"), asking(DPS, 0));
    assertThat(printer.replies()).matches("000AD6FF0000....0000");
    printer.bench.endJob().bands.clear();
  }
}
