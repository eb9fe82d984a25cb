package platen.controller.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static platen.controller.testing.Bytes.ESC;
import static platen.controller.testing.Bytes.GS;
import static platen.controller.testing.Bytes.counted;
import static platen.controller.testing.Bytes.repeat;
import static platen.controller.testing.Bytes.u16;
import static platen.controller.testing.Receipts.CUT;
import static platen.controller.testing.Receipts.raster;
import static platen.controller.testing.Receipts.solid;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import platen.controller.testing.Bytes;
import platen.controller.testing.Terminal;
import platen.controller.testing.Tools;

class TimingCommandTest {
  private static final byte[] TEXT = repeat(6, "Lemonade, large      2.50\r\n");

  @TempDir private Path folder = Path.of("");

  private Terminal run(String command, String board, byte[] job, String... options)
      throws IOException {
    Path file = Files.write(folder.resolve("<b>job.prn"), job);
    List<Object> words = new ArrayList<>(List.of(command, "-b", board, "-o", folder, file));
    words.addAll(List.of(options));
    return Terminal.platen(words.toArray());
  }

  private JsonObject timing(String board, byte[] job, String... options) throws IOException {
    Terminal terminal = run("timing", board, job, options);
    assertThat(terminal.status()).as(terminal.err()).isZero();
    return report();
  }

  private JsonObject report() throws IOException {
    return JsonParser.parseString(Files.readString(folder.resolve("report.json")))
        .getAsJsonObject();
  }

  private static double number(JsonElement object, String field) {
    return object.getAsJsonObject().get(field).getAsDouble();
  }

  private static String mainCause(JsonObject report) {
    return report.getAsJsonObject("seconds_by_cause").entrySet().stream()
        .max(Comparator.comparingDouble(entry -> entry.getValue().getAsDouble()))
        .map(Map.Entry::getKey)
        .orElseThrow();
  }

  private List<String> sigrok(String decoder, String annotation)
      throws IOException, InterruptedException {
    Tools.require("sigrok-cli");
    String file = folder.resolve("waveform.vcd").toString();
    return Tools.run("sigrok-cli", "-I", "vcd", "-i", file, "-P", decoder, "-A", annotation)
        .lines()
        .map(line -> line.substring(line.indexOf(": ") + 2))
        .toList();
  }

  @ParameterizedTest
  @CsvSource({"thermal-58", "kiosk-ppu700", "impact-9", "forms-s828"})
  void measuringChangesNothingAndEveryMomentHasOneCause(String board) throws IOException {
    run("print", board, TEXT, "--format", "txt");
    JsonObject printed = report();
    JsonObject timed = timing(board, TEXT);

    assertThat(timed.asMap()).containsAllEntriesOf(printed.asMap());
    double booked =
        timed.getAsJsonObject("seconds_by_cause").asMap().values().stream()
            .mapToDouble(JsonElement::getAsDouble)
            .sum();
    assertThat(booked).isCloseTo(number(timed, "seconds"), within(0.01));
  }

  @Test
  void solidBlackIsHeldBackByTheDotLimitAndDrawsWhatOhmsLawSays() throws IOException {
    JsonObject report = timing("thermal-58", raster(solid(360, 100)));

    assertThat(mainCause(report)).isEqualTo("dot-limit");
    assertThat(number(report, "most_dots_on")).isEqualTo(45);
    // 45 heaters of 189 ohms on 9 V, behind 0.278 ohms; the drivers take a little more.
    assertThat(number(report, "peak_amps"))
        .isCloseTo(9 / (189 / 45.0 + 0.278), withinPercentage(5));
    assertThat(number(report, "mean_amps")).isBetween(1.0, number(report, "peak_amps"));
    assertThat(number(report, "highest_celsius")).isGreaterThan(25);
  }

  @Test
  void blankPaperRunsAtTheDataSheetsTopSpeedUnlessTheSupplyIsLow() throws IOException {
    byte[] feed = repeat(4, ESC, 'J', 255);
    JsonObject full = timing("thermal-58", feed);
    JsonObject low = timing("thermal-58", feed, "--set", "power.volts=6");

    assertThat(mainCause(full)).isEqualTo("top-speed");
    assertThat(number(full, "top_mm_per_second")).isCloseTo(100, within(0.5));
    assertThat(mainCause(low)).isEqualTo("supply");
    // 534 * 6 - 1339 steps a second, of 1/32 mm.
    assertThat(number(low, "top_mm_per_second")).isCloseTo(58.3, withinPercentage(4));
  }

  @Test
  void pausesAndSettingsAreToldApart() throws IOException {
    byte[] slow = Bytes.of(GS, "(K", counted(50, 1), TEXT, TEXT, TEXT);
    byte[] black = raster(solid(384, 400));

    assertThat(mainCause(timing("thermal-80", slow))).isEqualTo("pacing");
    assertThat(mainCause(timing("thermal-80", Bytes.of(ESC, 'p', 0, 250, 250))))
        .isEqualTo("waiting");
    assertThat(
            timing("thermal-80", Bytes.of(TEXT, CUT)).getAsJsonObject("seconds_by_cause").keySet())
        .contains("cutter");
    assertThat(
            mainCause(
                timing(
                    "thermal-58",
                    black,
                    "--set",
                    "simulation.head_joules_per_kelvin=0.5",
                    "--set",
                    "simulation.head_kelvin_per_watt=100")))
        .isEqualTo("cooling");
    assertThat(
            timing("thermal-58", repeat(9, ESC, 'd', 16), "--set", "feed.max_run_s=3")
                .getAsJsonObject("seconds_by_cause")
                .keySet())
        .contains("motor-rest");
  }

  @Test
  void denseGraphicsAreHeldBackByTheNeedles() throws IOException {
    byte[] line = Bytes.of(ESC, '*', 39, u16(1200), repeat(3600, 0xFF), ESC, 'J', 24, "\r");
    JsonObject report = timing("impact-24", repeat(4, line));

    assertThat(mainCause(report)).isEqualTo("needle-rate");
    assertThat(number(report, "most_dots_on")).isBetween(12.0, 24.0);
    // The board asks for 250 µs, and a frame is 25.6 µs.
    assertThat(number(report, "longest_pulse_us")).isEqualTo(256);
  }

  @ParameterizedTest
  @CsvSource({"thermal-58, 10", "impact-24, 90"})
  void stallsCostTimeButNoDotAndRepeatWithTheirSeed(String board, String millis)
      throws IOException {
    JsonObject first = timing(board, TEXT, "--stall", millis, "--stall-every", "60", "--seed", "3");
    JsonObject again = timing(board, TEXT, "--stall", millis, "--stall-every", "60", "--seed", "3");
    JsonObject other = timing(board, TEXT, "--stall", millis, "--stall-every", "60", "--seed", "4");

    JsonObject stalls = first.getAsJsonObject("stalls");
    assertThat(stalls.get("same_paper").getAsBoolean()).isTrue();
    assertThat(number(stalls, "longest_ms")).isBetween(1.0, Double.valueOf(millis));
    assertThat(number(first, "seconds")).isGreaterThan(number(stalls, "unstalled_seconds"));
    assertThat(first).isEqualTo(again).isNotEqualTo(other);
  }

  @Test
  void aSweepOfTheSupplyTradesTimeForCurrent() throws IOException {
    JsonObject report = timing("thermal-58", TEXT, "--sweep", "power.volts=6..9:1.5");

    List<JsonElement> runs = report.getAsJsonObject("sweep").getAsJsonArray("runs").asList();
    assertThat(runs).map(run -> number(run, "value")).containsExactly(6.0, 7.5, 9.0);
    assertThat(runs).map(run -> -number(run, "seconds")).isSorted().doesNotHaveDuplicates();
    assertThat(runs).map(run -> number(run, "peak_amps")).isSorted().doesNotHaveDuplicates();
    assertThat(folder.resolve("timing.html")).content().contains("Sweep of power.volts");
  }

  @ParameterizedTest
  @CsvSource({
    "--sweep, power.volts=6..20:1, power.volts",
    "--sweep, power.vlots=6, vlots",
    "--sweep, power.volts=9..6, must rise",
    "--sweep, power.volts=6..9:0.001, 50 values",
    "--stall, -1, --stall",
    "--window, soon, --window"
  })
  void badOptionsAreRefusedBeforeAnyWork(String option, String value, String complaint)
      throws IOException {
    Terminal terminal = run("timing", "thermal-58", TEXT, option, value);

    assertThat(terminal.status()).isEqualTo(Exit.USAGE);
    assertThat(terminal.err()).contains(complaint);
    assertThat(folder.resolve("report.json")).doesNotExist();
  }

  @Test
  void thePageHoldsItsPicturesAndShowsNamesAsText() throws IOException {
    timing("thermal-80", TEXT);

    assertThat(folder.resolve("timing.html"))
        .content()
        .contains("&#60;b&#62;job.prn", "href='data:image/png;base64,", "Head current")
        .doesNotContain("<b>job", "<script", "http:", "https:", "NaN", "Infinity");
  }

  @ParameterizedTest
  @CsvSource({"thermal-80", "impact-9"})
  void anEmptyJobHasAPageToo(String board) throws IOException {
    assertThat(number(timing(board, new byte[0]), "peak_amps")).isZero();
    assertThat(folder.resolve("timing.html")).content().doesNotContain("NaN", "Infinity");
  }

  @Test
  void aLongJobIsCutOffAndSaysWhere() throws IOException {
    Terminal terminal = run("timing", "impact-9", repeat(40, TEXT), "--window", "2+0.5");

    assertThat(terminal.out()).contains("from 2.000 s to 2.500 s");
    assertThat(
            Files.readAllLines(folder.resolve("waveform.vcd")).stream()
                .filter(line -> line.startsWith("#"))
                .mapToLong(line -> Long.parseLong(line.substring(1)))
                .toArray())
        .isSorted()
        .startsWith(20_000_000)
        .endsWith(25_000_001);
    assertThat(Files.size(folder.resolve("timing.html"))).isLessThan(3_000_000);
  }

  @Test
  void sigrokCountsTheNeedlesPulses() throws IOException, InterruptedException {
    timing("impact-9", Bytes.of(ESC, 'K', u16(7), 0x80, 0, 0x80, 0x01, 0x80, 0, 0x80, "\r\n"));

    assertThat(sigrok("counter:data=needle.1:data_edge=rising", "counter=edge_count")).hasSize(4);
    assertThat(sigrok("counter:data=needle.8:data_edge=rising", "counter=edge_count")).hasSize(1);
  }

  @Test
  void sigrokReadsTheDotsOffTheHeadsBus() throws IOException, InterruptedException {
    byte[] job = Bytes.of(GS, "v0", 0, u16(2), u16(1), 0xA5, 0x3C);
    timing("thermal-58", job, "--spi-bits", "--window", "0.19+0.05");

    assertThat(sigrok("spi:clk=spi1.SCLK:mosi=spi1.MOSI:cs=head.data_spi", "spi=mosi-data"))
        .containsSequence("A5", "3C", "00");
    assertThat(sigrok("counter:data=strobe:data_edge=rising", "counter=edge_count")).hasSize(2);
  }
}
