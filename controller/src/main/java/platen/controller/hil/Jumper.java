package platen.controller.hil;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import platen.hal.board.Board;
import platen.hal.config.Pin;
import platen.hal.config.Wiring;

/**
 * A wire from a signal to a spare input, so that Platen can see the signal for itself.
 *
 * @param from {@link #STROBE}, {@link #POWER}, or one of the board's outputs such as {@code gpio22}
 */
public record Jumper(String from, int toGpio) {
  /** The head's strobe input, after the last gate. */
  public static final String STROBE = "strobe";

  /** The switched supply, divided down to 3.3 V. */
  public static final String POWER = "power";

  private static final Pattern FORM = Pattern.compile("(strobe|power|gpio\\d\\d?)=gpio(\\d\\d?)");
  private static final int LINES = 28;

  /** Reads {@code FROM=gpioN}, and checks it against a board. */
  public static Jumper parse(String text, Board board) {
    Matcher parts = FORM.matcher(text.toLowerCase(Locale.ROOT));
    if (!parts.matches()) {
      throw new IllegalArgumentException(
          "write it as strobe=gpio14, power=gpio14 or gpio22=gpio14");
    }
    Jumper jumper = new Jumper(parts.group(1), Integer.parseInt(parts.group(2)));
    if (!sources(board).contains(jumper.from)) {
      throw new IllegalArgumentException("it can start at " + String.join(", ", sources(board)));
    }
    if (!spareLines(board).contains(jumper.toGpio)) {
      throw new IllegalArgumentException("it must end at a spare gpio: " + spareLines(board));
    }
    return jumper;
  }

  /** Returns the most telling jumpers that a board has room for: three at most. */
  public static List<Jumper> usual(Board board) {
    List<String> from = sources(board);
    List<Integer> to = spareLines(board);
    return IntStream.range(0, Math.min(3, Math.min(from.size(), to.size())))
        .mapToObj(i -> new Jumper(from.get(i), to.get(i)))
        .toList();
  }

  /** Returns the output that it starts at, unless that is the strobe or the supply. */
  public Optional<Pin> output(Board board) {
    return outputs(board).filter(pin -> pin.name().equals(from)).findFirst();
  }

  private static List<String> sources(Board board) {
    Stream<String> points = board.profile().thermal() ? Stream.of(STROBE, POWER) : Stream.of(POWER);
    return Stream.concat(points, outputs(board).map(Pin::name)).toList();
  }

  private static Stream<Pin> outputs(Board board) {
    return mechanismUses(board)
        .filter(use -> use.direction() == Wiring.Direction.OUT)
        .map(Wiring.Use::pin)
        .filter(pin -> !pin.equals(board.power().keepAlivePin()));
  }

  private static List<Integer> spareLines(Board board) {
    Set<String> used =
        mechanismUses(board).map(use -> use.pin().name()).collect(Collectors.toSet());
    return IntStream.range(0, LINES).filter(n -> !used.contains("gpio" + n)).boxed().toList();
  }

  /** The checks open no host port, so the parallel adapter's lines count as spare. */
  private static Stream<Wiring.Use> mechanismUses(Board board) {
    return board.file().wiring().uses().stream().filter(use -> !use.role().startsWith("parallel."));
  }
}
