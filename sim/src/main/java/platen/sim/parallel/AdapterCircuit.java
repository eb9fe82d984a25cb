package platen.sim.parallel;

import platen.hal.board.ParallelSpec;
import platen.hal.unit.Time;
import platen.sim.world.Breach;
import platen.sim.world.Header;
import platen.sim.world.World;

/**
 * The printer's end of the cable, as docs/ports.md draws it: two 74HC165 for the inputs, two
 * 74HC595 for the outputs, the data latch, the two flip-flops and the nAck one-shot.
 */
public final class AdapterCircuit {
  private static final long ACK_PULSE = 5 * Time.MICROSECOND;

  /** The outputs of the 74HC595 that is filled last, from QA to QH. */
  private enum Output {
    CLEAR(0),
    ACKNOWLEDGE(1),
    DRIVE(2),
    N_FAULT(3),
    SELECT(4),
    PAPER_ERROR(5),
    N_ACK(6),
    BUSY(7);

    private final int place;

    Output(int place) {
      this.place = place;
    }
  }

  private final World world;
  private final ParallelSpec pins;
  private final Cable cable = new Cable();
  private int inputs;
  private int shiftedIn;
  private int outputs = mask(Output.BUSY) | mask(Output.N_ACK) | mask(Output.N_FAULT);
  private int latch;
  private boolean strobeWasHigh = true;
  private boolean full;
  private boolean init;
  private boolean acknowledging;

  private AdapterCircuit(World world, ParallelSpec pins) {
    this.world = world;
    this.pins = pins;
    Header header = world.header;
    header.watch(pins.out(), active -> {});
    header.watch(pins.clock(), this::clock);
    header.watch(pins.shift(), this::shift);
    header.drive(pins.in(), () -> ((header.active(pins.shift()) ? inputs : load()) & 0x8000) != 0);
    cable.plugIntoPrinter(this::hostChanged);
  }

  /** Wires the circuit to the header, and returns the cable that is plugged into it. */
  public static Cable wire(World world, ParallelSpec pins) {
    return new AdapterCircuit(world, pins).cable;
  }

  private void hostChanged() {
    if (strobeWasHigh && !cable.nStrobe) {
      latch = cable.data();
      full = true;
    }
    strobeWasHigh = cable.nStrobe;
    init |= !cable.nInit;
    driveCable();
  }

  private void clock(boolean rising) {
    if (rising) {
      shiftedIn = shiftedIn << 1 | (world.header.active(pins.out()) ? 1 : 0);
      inputs <<= 1;
    }
  }

  private void shift(boolean begins) {
    if (begins) {
      inputs = load();
      return;
    }
    outputs = shiftedIn & 0xFFFF;
    if (is(Output.CLEAR)) {
      full = false;
      init = !cable.nInit;
    }
    if (is(Output.ACKNOWLEDGE)) {
      full = false;
      acknowledging = true;
      world.clock.at(world.clock.nanos() + ACK_PULSE, this::endPulse);
    }
    driveCable();
  }

  private void endPulse() {
    acknowledging = false;
    driveCable();
  }

  private int load() {
    boolean attention = full || init || !cable.nAutoFd;
    int lines = bit(attention, 7) | bit(full, 6) | bit(init, 5);
    lines |= bit(cable.nSelectIn, 4) | bit(!cable.nAutoFd, 3) | bit(!cable.nStrobe, 2);
    return lines << Byte.SIZE | latch;
  }

  private void driveCable() {
    cable.busy = is(Output.BUSY) || full || init || acknowledging;
    cable.nAck = is(Output.N_ACK) && !acknowledging;
    cable.paperError = is(Output.PAPER_ERROR);
    cable.select = is(Output.SELECT);
    cable.nFault = is(Output.N_FAULT);
    cable.printerData = is(Output.DRIVE) && cable.nSelectIn ? outputs >> Byte.SIZE : -1;
    if (cable.printerData >= 0 && cable.hostData >= 0) {
      world.violations.add(Breach.PARALLEL_HANDSHAKE, "both ends drove the data lines");
    }
    cable.printerChanged();
  }

  private boolean is(Output output) {
    return (outputs & mask(output)) != 0;
  }

  private static int mask(Output output) {
    return 1 << output.place;
  }

  private static int bit(boolean set, int place) {
    return set ? 1 << place : 0;
  }
}
