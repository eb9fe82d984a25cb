package platen.controller.language.escpos;

import static org.assertj.core.api.Assertions.assertThat;
import static platen.controller.language.escpos.Rig.fs;
import static platen.controller.language.escpos.Rig.gs;
import static platen.controller.language.escpos.Rig.till;
import static platen.controller.testing.Bytes.ESC;
import static platen.controller.testing.Bytes.GS;
import static platen.controller.testing.Bytes.counted;

import java.util.List;
import org.junit.jupiter.api.Test;
import platen.controller.testing.Bytes;

/** Commands that repeat others, or that only have to be read past. */
class OtherFormsTest {
  private static final byte[] PICTURE = Bytes.of(8, 0, 2, 0, '1', 0xF0, 0x81, 0, 0, 0, 0, 0, 0x40);

  @Test
  void theLongFormOfEachGraphicsFunctionActsAsTheShortOne() {
    Rig usual = till();
    Rig lengthy = till();
    for (byte[] function :
        List.of(
            Bytes.of(67, 48, "A1", 1, PICTURE),
            Bytes.of(68, 48, "A2", 1, PICTURE),
            Bytes.of(83, 48, "B1", 1, PICTURE),
            Bytes.of(84, 48, "B2", 1, PICTURE),
            Bytes.of(69, "A1", 1, 2),
            Bytes.of(69, "A2", 2, 1),
            Bytes.of(85, "B1", 1, 1),
            Bytes.of(85, "B2", 2, 2),
            Bytes.of(113, 48, 1, 1, '1', 1, 0, 8, 0, 0xAA),
            Bytes.of(50),
            Bytes.of(48),
            Bytes.of(51),
            Bytes.of(52),
            Bytes.of(49, 50, 50),
            Bytes.of(66, "A1"),
            Bytes.of(64, "KC"),
            Bytes.of(65, "CLR"),
            Bytes.of(64, "KC"),
            Bytes.of(82, "B1"),
            Bytes.of(80, "KC"),
            Bytes.of(81, "CLR"),
            Bytes.of(80, "KC"))) {
      usual.send(gs('L', 48, function));
      lengthy.send(GS, "8L", function.length + 1, 0, 0, 0, 48, function);
    }
    assertThat(lengthy.fed()).isEqualTo(4 + 2 + 2 + 4 + 8);
    assertThat(lengthy.paper()).hasToString(usual.paper().toString());
    assertThat(lengthy.said()).isEqualTo(usual.said()).endsWith("7r@A2.7r@.7s@B2.7s@.");
    assertThat(lengthy.unknown()).isEmpty();
  }

  @Test
  void furtherLogoSettingsReadBack() {
    assertThat(till().send(fs('E', 64, 2, 64, 49), fs('E', 61, 2, 50)).said())
        .isEqualTo("7H2|64|49.");
  }

  @Test
  void settingsWithNothingToSetLeaveNoTrace() {
    Rig rig =
        till()
            .forget()
            .send(
                fs('C', 60, 0, 11),
                fs('L', 80, "10"),
                ESC,
                "(A",
                counted(98, 48, 1, 100, 1, 1),
                "A\n");
    assertThat(rig.lines()).containsExactly("A");
    assertThat(rig.actions()).isEmpty();
    assertThat(rig.unknown()).isEmpty();
  }
}
