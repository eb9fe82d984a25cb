package platen.sim.thermal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import platen.hal.board.Board;
import platen.hal.board.Drive;
import platen.hal.board.StepperSpec;
import platen.hal.board.ThermalSpec;
import platen.hal.config.BoardFile;
import platen.hal.config.Pin;
import platen.hal.io.Hardware;
import platen.hal.unit.Time;
import platen.sim.Simulator;
import platen.sim.paper.Sheet;
import platen.sim.world.Breach;
import platen.sim.world.Violation;

/** Drives a simulator's pins directly, with none of the real drivers' care. Times are in µs. */
final class BadFirmware {
  final List<Sheet> sheets = new ArrayList<>();
  final Simulator simulator;
  final ThermalSpec spec;
  private final Board board;
  private final Hardware pins;
  private final Map<StepperSpec, Integer> phases = new HashMap<>();
  private boolean keepingAlive = true;
  private boolean keepAliveLevel;

  BadFirmware(String boardName) {
    this(boardName, Map.of());
  }

  BadFirmware(String boardName, Map<String, String> overrides) {
    board = Board.read(BoardFile.open(boardName, overrides));
    spec = (ThermalSpec) board.mechanism();
    simulator = new Simulator(board, sheets::add);
    pins = simulator.hardware();
    toggleKeepAlive();
    waitFor(10_000);
  }

  void stopKeepAlive() {
    keepingAlive = false;
  }

  void waitFor(long micros) {
    simulator.clock().advanceBy(micros * Time.MICROSECOND);
  }

  void set(Pin pin, boolean active) {
    pins.output(pin.number(), pin.level(active));
  }

  /** Shifts in and latches a line whose first dots are black. */
  void load(int blackDots) {
    byte[] line = new byte[spec.head().dots() / 8];
    for (int dot = 0; dot < blackDots; dot++) {
      line[dot / 8] |= (byte) (0x80 >> dot % 8);
    }
    pins.spi(spec.head().dataSpi(), 8_000_000).write(line, line.length);
    set(spec.head().latchPin(), true);
    waitFor(1);
    set(spec.head().latchPin(), false);
  }

  /** Starts a strobe, and returns at once. */
  void startStrobe(int micros, int trailingZeros) {
    byte[] message = new byte[1 + micros + trailingZeros];
    Arrays.fill(message, 1, 1 + micros, (byte) 0xFF);
    pins.spi(spec.head().strobeSpi(), 8_000_000).start(message, message.length);
  }

  void strobe(int micros) {
    startStrobe(micros, 1);
    waitFor(micros + 20);
  }

  /** Moves a motor, backwards if the count is negative. */
  void move(StepperSpec motor, int steps, long microsEach) {
    for (int i = 0; i < Math.abs(steps); i++) {
      waitFor(microsEach);
      if (motor.drive() instanceof Drive.StepDirection chip) {
        set(chip.enable(), true);
        set(chip.direction(), steps > 0);
        set(chip.step(), true);
        set(chip.step(), false);
      } else {
        energise(motor, phases.merge(motor, Integer.signum(steps), Integer::sum));
      }
    }
  }

  void energise(StepperSpec motor, int phase) {
    Drive.Phases drive = (Drive.Phases) motor.drive();
    String signs = drive.sequence().get(Math.floorMod(phase, drive.sequence().size()));
    for (int i = 0; i < 4; i++) {
      set(drive.pins().get(i), signs.charAt(i / 2) == (i % 2 == 0 ? '+' : '-'));
    }
  }

  /** Takes up the backlash and then feeds dot lines, slowly. */
  void feedLines(int lines) {
    move(spec.feed(), spec.feed().backlashSteps() + lines * spec.stepsPerLine(), 6000);
  }

  List<Breach> breaches() {
    return simulator.takeViolations().stream().map(Violation::kind).toList();
  }

  /** Takes the paper, and returns how many dots of it are black. */
  int blackDots() {
    simulator.mechanism().takePaper();
    int[] count = {0};
    sheets.forEach(sheet -> sheet.visitDots((x, y) -> count[0]++));
    return count[0];
  }

  private void toggleKeepAlive() {
    if (keepingAlive) {
      keepAliveLevel = !keepAliveLevel;
      set(board.power().keepAlivePin(), keepAliveLevel);
      simulator
          .clock()
          .at(simulator.clock().nanos() + 10 * Time.MILLISECOND, this::toggleKeepAlive);
    }
  }
}
