package platen.hal.pi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import platen.hal.io.Hardware;
import platen.hal.io.OutputPin;
import platen.hal.io.SpiAddress;
import platen.hal.io.SpiDevice;

@Timeout(60)
class Pi4jHardwareTest {
  private static final SpiAddress SPI0 = new SpiAddress(0, 0);

  private final MockPlugins mock = new MockPlugins();
  private final CompletableFuture<String> broken = new CompletableFuture<>();
  private final Hardware hardware = new Pi4jHardware(mock, PiModel.PI_4, broken::complete);

  @AfterEach
  void release() {
    hardware.close();
  }

  @Test
  void anOutputHasItsSafeLevelFromTheClaimAndAgainAtTheEnd() {
    OutputPin activeLow = hardware.output(22, true);
    assertThat(mock.outputs.get(22).config().initialState().isHigh()).isTrue();

    activeLow.write(false);
    assertThat(mock.outputs.get(22).isLow()).isTrue();

    hardware.close();
    assertThat(mock.outputs.get(22).isHigh()).isTrue();
    assertThatThrownBy(() -> activeLow.write(false)).hasMessageContaining("released");
  }

  @Test
  void anInputGetsThePullUpThatTheBoardAsksFor() {
    hardware.input(2, true);
    hardware.input(4, false);

    assertThat(mock.pullUps).isEqualTo(Map.of(2, true, 4, false));
  }

  @Test
  void twoBusesAndGpioZeroDoNotCollide() {
    hardware.output(0, false);
    hardware.spi(SPI0, 8_000_000).write(new byte[] {1, 2, 3}, 2);
    hardware.spi(new SpiAddress(1, 0), 1_000_000).write(new byte[] {4}, 1);

    assertThat(mock.buses.get("spi0.0").readEntireMockBuffer()).containsExactly(1, 2);
    assertThat(mock.buses.get("spi1.0").readEntireMockBuffer()).containsExactly(4);
    assertThat(mock.buses.get("spi1.0").config().baud()).isEqualTo(1_000_000);
  }

  @Test
  void startCopiesTheBytesAndReturnsWhileTheWriteGoesOn() throws InterruptedException {
    SpiDevice spi = hardware.spi(SPI0, 8_000_000);
    byte[] message = {0, -1, 0};
    mock.mayFinish.drainPermits();

    spi.start(message, 3);
    message[2] = -1;
    assertThat(spi.busy()).isTrue();
    assertThatThrownBy(() -> spi.start(message, 3)).hasMessage("spi0.0 is still sending");

    long released = hardware.clock().nanos();
    mock.mayFinish.release();
    while (spi.busy()) {
      Thread.sleep(1);
    }
    assertThat(mock.buses.get("spi0.0").readEntireMockBuffer()).containsExactly(0, -1, 0);
    assertThat(spi.endedAt()).isGreaterThanOrEqualTo(released);
  }

  @Test
  void aShortWriteIsAFailure() {
    SpiDevice spi = hardware.spi(SPI0, 8_000_000);
    mock.bytesLost = 1;

    assertThatThrownBy(() -> spi.write(new byte[3], 3)).hasMessage("spi0.0 sent 2 of 3 bytes");
    spi.start(new byte[96], 96);
    assertThat(broken.join()).endsWith("spi0.0 sent 95 of 96 bytes");
    assertThat(spi.busy()).isTrue();
  }

  @Test
  void theDividerIsEvenAndRoundsTheRateDown() {
    assertThat(hardware.spiHertz(8_000_000)).isEqualTo(500_000_000 / 64);
    assertThat(PiModel.PI_3.spiHertz(1_250_000)).isEqualTo(1_250_000);
  }

  @Test
  void aNodeThatIsNoSpiDeviceIsRefusedInTheSystemsWords(@TempDir Path folder) throws IOException {
    String file = Files.createFile(folder.resolve("plain")).toString();

    assertThatThrownBy(() -> new Spidev(file, 1_000_000, 16))
        .isInstanceOf(NotReadyException.class)
        .hasMessageStartingWith(file + " cannot be set up: ");
  }
}
