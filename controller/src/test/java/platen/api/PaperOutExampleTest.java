package platen.api;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;

class PaperOutExampleTest {
  private static final String ITEMS = "Flat white          3.40\n".repeat(20);
  private static final String CUT = "\035VA\0"; // GS V 65 0
  private static final byte[] ASK_FOR_PAPER = {0x10, 0x04, 4}; // DLE EOT 4

  @Test
  void aReceiptSurvivesTheEndOfTheRoll() {
    VirtualPrinter printer = VirtualPrinter.start("thermal-80");
    printer.injectAfterPaper(Fault.PAPER_OUT, 30);

    printer.send((ITEMS + CUT).getBytes(US_ASCII));
    assertEquals(List.of("paper-out"), printer.status().faults());
    assertTrue(printer.pages().isEmpty());

    printer.send(ASK_FOR_PAPER);
    assertArrayEquals(new byte[] {0x72}, printer.takeReplies());

    printer.mend(Fault.PAPER_OUT);
    assertTrue(printer.status().online());
    assertEquals(ITEMS, printer.pages().get(0).text());
    assertEquals(List.of(), printer.violations());
  }
}
