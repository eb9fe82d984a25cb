package platen.controller.panel.console;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;

class HistoryTest {
  private final History history = new History();

  @Test
  void onlyTheLastHundredJobsAreRemembered() {
    for (int i = 0; i < 10_000; i++) {
      history.add("", "test");
    }
    assertThat(history.latest(10_000))
        .hasSize(100)
        .first()
        .extracting(JobView::id)
        .isEqualTo(10_000L);
    assertThatThrownBy(() -> history.find(9900)).hasMessageContaining("no job 9900");
  }

  @Test
  void newBytesPushOutTheOldest() {
    for (int i = 0; i < 3; i++) {
      history.keep(history.add("", "test"), new byte[5 << 20]);
    }
    assertThat(history.find(1).bytes()).isNull();
    assertThat(history.find(2).bytes()).isNotNull();
    assertThat(history.find(3).bytes()).isNotNull();
  }

  @Test
  void aCaptureCountsWhatItCannotKeep() {
    Capture capture = new Capture(3);
    "abc".chars().forEach(capture::add);
    assertThat(capture.whole()).isTrue();
    capture.add('d');
    assertThat(capture.whole()).isFalse();
    assertThat(capture.count()).isEqualTo(4);
    assertThat(capture.kept()).containsExactly('a', 'b', 'c');
  }
}
