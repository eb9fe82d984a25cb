package platen.controller.language.escpos;

import static org.assertj.core.api.Assertions.assertThat;
import static platen.controller.language.escpos.Rig.till;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import platen.controller.symbol.Scanner;
import platen.controller.testing.Generated;

class ExampleReceiptTest {
  @Test
  void theExampleFileIsCurrent() throws IOException {
    Generated.assertCurrent("examples/receipt.prn", ExampleReceipt.job());
  }

  @Test
  void itPrintsCleanlyAddsUpAndScans() {
    Rig rig = till().send(ExampleReceipt.job());
    assertThat(rig.warnings()).isEmpty();
    assertThat(rig.unknown()).isEmpty();
    assertThat(rig.lines()).anyMatch(line -> line.matches("TOTAL +23,70 €"));
    assertThat(Scanner.texts(rig.paper())).contains(ExampleReceipt.LINK, ExampleReceipt.NUMBER);
  }
}
