package platen.controller.language.escpos;

import static org.assertj.core.api.Assertions.assertThat;
import static platen.controller.language.escpos.Rig.till;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import platen.controller.symbol.Scanner;

class ExampleReceiptTest {
  private static final Path FILE = Path.of("../examples/receipt.prn");

  @Test
  void theExampleFileIsCurrent() throws IOException {
    byte[] committed = Files.exists(FILE) ? Files.readAllBytes(FILE) : new byte[0];
    boolean current = Arrays.equals(committed, ExampleReceipt.job());
    if (!current) {
      Files.write(FILE, ExampleReceipt.job());
    }
    assertThat(current).as("%s was out of date and has been rewritten; commit it", FILE).isTrue();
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
