package platen.controller.cli.rig;

import java.util.BitSet;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import platen.controller.hil.Operator;
import platen.hal.board.Sense;
import platen.hal.board.Signal;
import platen.hal.config.Pin;
import platen.hal.unit.Length;
import platen.sim.Simulator;
import platen.sim.paper.Sheet;
import platen.sim.world.World;

/** Answers from what the simulated mechanism does, and knows nothing of what the checks expect. */
final class SimulatedOperator implements Operator {
  // The narrowest gap in a black bar that catches the eye.
  private static final long GAP = Length.millimetres(0.5);

  private final Simulator simulator;
  private final World world;
  private final Supplier<List<Sheet>> lastPrint;
  private final Set<Signal> seenOn = EnumSet.noneOf(Signal.class);

  SimulatedOperator(Simulator simulator, Supplier<List<Sheet>> lastPrint) {
    this.simulator = simulator;
    this.lastPrint = lastPrint;
    world = simulator.world();
    Map<Signal, Pin> outputs = world.board.outputs().pins();
    outputs.forEach((signal, pin) -> world.header.tap(pin, active -> notice(signal, active)));
  }

  @Override
  public void carryOut(Chore chore) {
    // The simulator is built loaded and connected, with its loads clear of their end stops.
  }

  @Override
  public void work(Sense sensor, boolean active) {
    world.bench.hold(sensor, active);
  }

  @Override
  public void restore(Sense sensor) {
    world.bench.letGo(sensor);
  }

  @Override
  public boolean strobeIsHigh() {
    return world.bench.strobeHigh();
  }

  @Override
  public Power watchPower(Runnable action) {
    long before = world.supply.upTime();
    action.run();
    if (world.supply.up()) {
      return Power.STAYED_ON;
    }
    return world.supply.upTime() > before ? Power.CAME_AND_WENT : Power.NEVER_CAME;
  }

  @Override
  public Motion watchMotor(String motor, Runnable action) {
    long before = stepsOf(motor);
    action.run();
    long moved = stepsOf(motor) - before;
    return moved > 0 ? Motion.FORWARD : moved < 0 ? Motion.BACKWARD : Motion.NONE;
  }

  @Override
  public boolean watchOutput(Signal output, Runnable action) {
    seenOn.clear();
    action.run();
    return seenOn.contains(output) && !world.accessories.on(output);
  }

  @Override
  public boolean printIsPale() {
    return stairsPrinted() == 0;
  }

  @Override
  public int stairsPrinted() {
    Set<Long> heights = new HashSet<>();
    lastPrint.get().forEach(sheet -> sheet.visitDots((x, y) -> heights.add(y)));
    return heights.size();
  }

  @Override
  public boolean pageIsComplete() {
    BitSet inked = new BitSet();
    lastPrint.get().forEach(s -> s.visitDots((x, y) -> inked.set((int) Math.max(0, x / GAP))));
    return inked.nextClearBit(0) >= world.board.profile().lineWidth() / GAP - 1;
  }

  @Override
  public boolean paperIsCut() {
    return lastPrint.get().stream().anyMatch(sheet -> sheet.edge() == Sheet.Edge.FULL_CUT);
  }

  private long stepsOf(String motor) {
    simulator.mechanism().judge();
    return world.bench.shaft(motor).steps();
  }

  private void notice(Signal signal, boolean active) {
    if (active) {
      seenOn.add(signal);
    }
  }
}
