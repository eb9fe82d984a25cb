package platen.controller.language.table;

import static org.assertj.core.api.Assertions.assertThat;
import static platen.controller.testing.Bytes.DC4;
import static platen.controller.testing.Bytes.ESC;
import static platen.controller.testing.Bytes.GS;

import org.junit.jupiter.api.Test;
import platen.controller.job.JobLog;
import platen.controller.testing.Bytes;

class ParserTest {
  private final StringBuilder seen = new StringBuilder();
  private final JobLog log = new JobLog();
  private final CommandTable<Emulation> table = new CommandTable<>();

  private Handler<Emulation> noting(String name) {
    return (state, args) -> seen.append('<').append(name).append(args.size()).append('>');
  }

  private String parse(Object... job) {
    Parser<Emulation> parser = new Parser<>(b -> seen.append((char) b), table, log);
    for (byte b : Bytes.of(job)) {
      log.advance();
      parser.accept(b & 0xFF);
    }
    parser.endJob();
    return seen.toString();
  }

  @Test
  void parametersMayLookLikeCommands() {
    table.add("ESC $", "nL nH", "Move", noting("move"));

    assertThat(parse("a", ESC, '$', ESC, '$', "b")).isEqualTo("a<move2>b");
  }

  @Test
  void theLongestCodeWinsAndTheRestIsReadAgain() {
    table.add("DC4", "", "Narrow", noting("narrow"));
    table.add("DC4 DC4 ESC 1", "n", "Spacing", noting("native"));
    table.add("ESC E", "", "Bold", noting("bold"));

    assertThat(parse(DC4, DC4, ESC, '1', 9, DC4, DC4, ESC, 'E', DC4))
        .isEqualTo("<native1><narrow0><narrow0><bold0><narrow0>");
    assertThat(log.warnings()).isEmpty();
  }

  @Test
  void numbersSelectAmongRowsAndADialectReplacesOne() {
    table.add("GS ( L", "pL pH 48 2|50", "Print", Shape.counted16(0), noting("old"));
    table.add("GS ( L", "pL pH 48 112", "Store", Shape.counted16(0), noting("store"));
    table.add("GS ( L", "pL pH 48 2|50", "Print", Shape.counted16(0), noting("print"));

    assertThat(parse(GS, "(L", 3, 0, 48, 112, 7, GS, "(L", 2, 0, 48, 2))
        .isEqualTo("<store5><print4>");
    assertThat(table.syntax()).hasSize(2);
  }

  @Test
  void anUnknownCommandIsSkippedByItsLengthAndReportedWithItsOffset() {
    table.add("GS ( L", "pL pH 48 50", "Print", Shape.counted16(0), noting("print"));
    table.skipUnknown("GS (", Shape.counted16(1));

    assertThat(parse("ab", GS, "(Z", 2, 0, "xy", "c", GS, "(L", 1, 0, 'z', GS, '~', "d"))
        .isEqualTo("abcd");
    assertThat(log.unknownCommands())
        .extracting(JobLog.Unknown::offset)
        .containsExactly(2L, 10L, 16L);
    assertThat(log.unknownCommands().get(0).command()).isEqualTo("GS ( Z");
    assertThat(log.unknownCommands().get(0).bytes()).isEqualTo("1D 28 5A 02 00 78 79");
  }

  @Test
  void aJobThatEndsInsideACommandNamesIt() {
    table.add("ESC $", "nL nH", "Move", noting("move"));

    assertThat(parse("abc", ESC, '$', 1)).isEqualTo("abc");
    assertThat(log.warnings()).containsExactly("offset 3: the job ended inside ESC $");
  }

  @Test
  void aHugeDeclaredSizeIsRefusedAtOnceAndNotStored() {
    table.add("GS 8 L", "p1 p2 p3 p4", "Picture", Shape.counted32(0), noting("picture"));

    assertThat(parse(GS, "8L", 255, 255, 255, 255, "data")).isEmpty();
    assertThat(log.warnings().get(0)).startsWith("offset 0: GS 8 L declares 4294967299 bytes");
  }

  @Test
  void aPayloadTakesBytesUntilItHasHadEnough() {
    table.add("ESC P", "", "String", (state, args) -> args.thenRead(b -> b != '.'));

    assertThat(parse(ESC, 'P', "hidden", ESC, "P.shown")).isEqualTo("shown");
  }
}
