package platen.hal.pi;

import java.util.List;
import java.util.Optional;
import platen.hal.board.Board;
import platen.hal.board.ImpactSpec;
import platen.hal.io.SpiDevice;

/** What a board needs in the Pi's boot files. The docs and the start-up checks both quote it. */
public final class BootSettings {
  /** Makes a line an input again when the process that drove it ends. */
  public static final String STRICT_GPIOD = "dtparam=strict_gpiod";

  private BootSettings() {}

  /** Returns the lines of config.txt that create the board's SPI devices. */
  public static List<String> overlays(Board board) {
    return board.file().wiring().spiUses().stream()
        .map(use -> overlay(board, use.address().bus()))
        .distinct()
        .toList();
  }

  /** Returns the word for cmdline.txt, if the board's messages outgrow spidev's usual buffer. */
  public static Optional<String> kernelArgument(Board board) {
    return longestMessage(board) > SpiDevice.MAX_BYTES
        ? Optional.of(bufferArgument(board))
        : Optional.empty();
  }

  /** An overlay with more chip selects than are used would take their pins from the board. */
  static String overlay(Board board, int bus) {
    int highest =
        board.file().wiring().spiUses().stream()
            .filter(use -> use.address().bus() == bus)
            .mapToInt(use -> use.address().chipSelect())
            .max()
            .orElseThrow();
    boolean misoFree =
        bus == 0
            && board.file().wiring().uses().stream()
                .noneMatch(use -> use.role().equals("spi0 MISO"));
    return "dtoverlay=spi" + bus + "-" + (highest + 1) + "cs" + (misoFree ? ",no_miso" : "");
  }

  static String bufferArgument(Board board) {
    return "spidev.bufsiz=" + longestMessage(board);
  }

  static int longestMessage(Board board) {
    return board.mechanism() instanceof ImpactSpec impact
        ? impact.frames().messageBytes()
        : SpiDevice.MAX_BYTES;
  }
}
