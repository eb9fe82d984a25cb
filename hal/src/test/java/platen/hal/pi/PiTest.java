package platen.hal.pi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import platen.hal.board.Board;
import platen.hal.board.ThermalSpec;
import platen.hal.config.BoardFile;
import platen.hal.device.Devices;
import platen.hal.device.Stepper;
import platen.hal.device.ThermalHead;
import platen.hal.unit.Time;

/** The real threads, on Pi4J's mock pins. */
@Timeout(60)
class PiTest {
  private static final int FEED_ENABLE = 4;

  private final MockPlugins mock = new MockPlugins();
  private final Board board = Board.read(BoardFile.open("thermal-80", Map.of()));
  private final ThermalSpec spec = (ThermalSpec) board.mechanism();
  private final Pi pi = new Pi(mock, PiModel.PI_4, warning -> {});
  private final Devices devices = new Devices(pi.hardware(), board);
  private final Stepper feed = devices.addStepper(spec.feed());
  private final ThermalHead head = devices.add(new ThermalHead(devices, spec));

  PiTest() {
    // The mock's mid-scale readings mean an open cover; a little less is a closed one.
    mock.adcCode = 500;
  }

  @AfterEach
  void switchOff() {
    pi.close();
  }

  @Test
  void thePlayerStepsAndFiresOnItsOwnThread() throws InterruptedException {
    mock.buses.get("spi0.0").readEntireMockBuffer();
    feed.planMove(spec.feed().backlashSteps() + 5, 0);
    planFiring();

    pi.play(devices);
    await(() -> devices.timeline().isEmpty() || devices.player().shutdownCause() != null);
    pi.close();

    // On a busy computer the head's driver is right to give up after its first strobes.
    assertThat(devices.player().shutdownCause()).containsAnyOf("switched off", "slow to start");

    assertThat(feed.position()).isEqualTo(5);
    assertThat(mock.buses.get("spi0.0").readEntireMockBuffer()).startsWith(0, -1).endsWith(0);
  }

  @Test
  void aFailedStrobeShutsDownWithItsCause() throws InterruptedException {
    mock.failingBus = "spi0.0";
    feed.planMove(1, 0);
    planFiring();
    feed.planMove(1000, 0);

    pi.play(devices);

    assertSafeBecause("A device failed: spi0.0 refused a message: Connection timed out");
  }

  @Test
  void anUncaughtExceptionInAnyThreadMakesTheOutputsSafe() throws InterruptedException {
    startFeeding();

    new Thread(() -> List.of().iterator().next(), "reader").start();

    assertSafeBecause("Internal error in the thread reader: java.util.NoSuchElementException");
  }

  @Test
  void aSignalMakesTheOutputsSafeThoughTheMainLoopHangs() throws InterruptedException {
    startFeeding();

    pi.signalled();

    assertSafeBecause("Stopped by a signal.");
  }

  @Test
  void anImplausibleThermistorIsRefused() {
    mock.adcCode = 1023;
    devices.sensors().tick(Time.NEVER);

    assertThatThrownBy(() -> StartChecks.requireSoundThermistor(devices))
        .hasMessageContaining("thermistor on adc0")
        .hasMessageContaining("it is open");
  }

  @Test
  void latenessIsRankedAndMeasured() {
    long[] samples = IntStream.rangeClosed(1, 2000).mapToLong(n -> 2001 - n).toArray();
    assertThat(Lateness.of(samples)).isEqualTo(new Lateness(2000, 1000, 1998, 2000));

    Lateness measured = Lateness.measure(50 * Time.MILLISECOND, warning -> {});
    assertThat(measured.events()).isEqualTo(100);
    assertThat(measured.median()).isBetween(0L, measured.worst());
  }

  private void planFiring() {
    byte[] dots = new byte[spec.head().dots() / 8];
    dots[0] = 1;
    head.planLoad(dots);
    head.planFire(1, true);
    head.planFinish();
  }

  private void startFeeding() throws InterruptedException {
    feed.planMove(100_000, 0);
    pi.play(devices);
    await(feed::energised);
  }

  private void assertSafeBecause(String cause) throws InterruptedException {
    await(() -> devices.player().shutdownCause() != null && !feed.energised());
    assertThat(devices.player().shutdownCause()).isEqualTo(cause);
    assertThat(mock.outputs.get(FEED_ENABLE).isHigh()).isTrue();
  }

  private void await(BooleanSupplier condition) throws InterruptedException {
    while (!condition.getAsBoolean()) {
      devices.power().heartbeat(pi.hardware().clock().nanos());
      Thread.sleep(1);
    }
  }
}
