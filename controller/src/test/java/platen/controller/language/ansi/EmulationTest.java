package platen.controller.language.ansi;

import static org.assertj.core.api.Assertions.assertThat;
import static platen.controller.language.ansi.Job.at;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import platen.controller.language.ansi.Job.Spot;
import platen.controller.language.emulation.PpdsLanguage;
import platen.controller.testing.Bench;

class EmulationTest {
  private static final String NATIVE = "\024\024␛";

  @Test
  void theProprinterXl24FeedsIn180thsAndGivesTheLineBack() {
    assertThat(Job.clean("AB⟦21 ~␛J\132⟦0;0 ~•").probe()).isEqualTo(at(144, 360));
    // ESC : is IBM's 12 characters an inch.
    assertThat(Job.clean("⟦21 ~␛:AB⟦0 ~C•").probe()).isEqualTo(at(180, 0));
  }

  @Test
  void theLq1050FeedsIn180thsAndHasEpsonsCommands() {
    assertThat(Job.clean("⟦22 ~␛J\132␛MAB⟦0 ~•").probe()).isEqualTo(at(120, 360));
  }

  @ParameterizedTest
  @ValueSource(ints = {21, 22})
  void settingsAreHeldOrReset(int emulation) {
    String set = "⟦1;4;14m⟦90;60 G⟦144s";
    String text = "Ab\r\nc";
    List<Spot> held = Job.clean(set + text).dots();
    assertThat(Job.clean(set + "⟦" + emulation + ";0 ~" + text).dots()).isEqualTo(held);
    assertThat(Job.clean(set + "⟦" + emulation + " ~⟦0 ~" + text).dots()).isEqualTo(held);
    List<Spot> plain = Job.clean(text).dots();
    assertThat(Job.clean(set + "⟦" + emulation + ";1 ~" + text).dots()).isEqualTo(plain);
    assertThat(Job.clean(set + "⟦" + emulation + " ~⟦0;1 ~" + text).dots()).isEqualTo(plain);
  }

  @Test
  void specialModesDoNotFollowIntoAnotherEmulation() {
    assertThat(Job.clean("⟦400;400 B⟦1t⟦21 ~A\r\nB").dots()).isEqualTo(Job.clean("A\r\nB").dots());
  }

  @Test
  void aReservedEmulationChangesNothing() {
    Job job = Job.of("⟦5 ~⟦100`•");
    assertThat(job.probe()).isEqualTo(at(100, 0));
    assertThat(job.warnings()).contains("no emulation 5");
  }

  @Test
  void anS828ThatStartsInPpdsSwitchesToAnsiInMidLine() {
    Bench bench = new Bench(new PpdsLanguage(), "forms-s828");
    bench.send(Job.bytes("AB⟦0;0 ~⟦720`C" + NATIVE + "Y\0␛ED")).endJob();
    assertThat(bench.transcript).containsExactly("AB        CD");
  }

  @ParameterizedTest
  @ValueSource(strings = {"forms-4247", "impact-9", "impact-24", "thermal-80"})
  void everyBoardFindsItsWayBack(String board) {
    Job job = new Job(board, Map.of(), "A⟦21 ~B⟦22 ~C⟦0 ~␛ED");
    assertThat(job.text()).isEqualTo("ABC\nD");
    assertThat(job.unknown()).isEmpty();
  }

  @Test
  void nativeCommandsTakeBinaryParametersAndMixWithSequences() {
    assertThat(Job.clean(NATIVE + "S\201\265").text()).isEqualTo("Á");
    assertThat(Job.clean(NATIVE + "1\205" + NATIVE + "A\004⟦1mAB\n•").probe())
        .isEqualTo(at(96, 133 * 4));
    assertThat(Job.clean(NATIVE + "Y\001␛J\066" + NATIVE + "Y\0•").probe()).isEqualTo(at(0, 180));
  }
}
