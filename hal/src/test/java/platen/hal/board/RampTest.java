package platen.hal.board;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import org.junit.jupiter.api.Test;
import platen.hal.config.BoardFile;

class RampTest {
  private static Ramp ramp(Map<String, String> overrides) {
    return Ramp.read(BoardFile.open("thermal-58", overrides).section("feed"));
  }

  @Test
  void filledEntriesMatchTheDataSheetsOwn() {
    Ramp sparse =
        ramp(Map.of("feed.ramp_steps", "[1, 10, 96]", "feed.ramp_us", "[4291, 1019, 313]"));

    // Steps 20, 50 and 80 of the LTP02's table.
    assertThat(sparse.interval(19)).isCloseTo(702_000, within(3_000L));
    assertThat(sparse.interval(49)).isCloseTo(436_000, within(3_000L));
    assertThat(sparse.interval(79)).isCloseTo(343_000, within(3_000L));
  }

  @Test
  void anIntervalBelongsToTheNearestSlowerEntry() {
    Ramp ramp = ramp(Map.of());

    assertThat(ramp.entryFor(5_000_000)).isEqualTo(-1);
    assertThat(ramp.entryFor(4_291_000)).isZero();
    assertThat(ramp.entryFor(2_100_000)).isEqualTo(1);
    assertThat(ramp.entryFor(1)).isEqualTo(95);
  }
}
