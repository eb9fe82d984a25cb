package platen.controller.language.ppds;

import static org.assertj.core.api.Assertions.assertThat;
import static platen.controller.language.ppds.Jobs.C4247;
import static platen.controller.language.ppds.Jobs.S828;
import static platen.controller.language.ppds.Jobs.fx;
import static platen.controller.language.ppds.Jobs.ppds;
import static platen.hal.unit.Length.inches;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import platen.controller.testing.Generated;

class ExampleTest {
  @Test
  void theFilesAreCurrent() throws IOException {
    Generated.assertCurrent("examples/invoice-ppds.prn", ExampleInvoices.inPpds());
    Generated.assertCurrent("examples/invoice-fx.prn", ExampleInvoices.inFx());
  }

  @ParameterizedTest
  @ValueSource(strings = {C4247, S828})
  void eachInvoiceIsOneFormWithoutAWarning(String board) {
    for (Paper paper :
        List.of(ppds(board, ExampleInvoices.inPpds()), fx(board, ExampleInvoices.inFx()))) {
      assertThat(paper.warnings()).isEmpty();
      assertThat(paper.bench.forms).containsExactly(inches(8, 1));
      assertThat(paper.text()).contains("INVOICE", "│ TOTAL DUE", "835.35");
    }
  }
}
