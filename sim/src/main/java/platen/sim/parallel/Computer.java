package platen.sim.parallel;

import java.util.ArrayDeque;
import java.util.Queue;
import java.util.function.Consumer;
import platen.hal.unit.Time;
import platen.sim.world.World;

/**
 * A computer on the parallel cable, as hasty as the standard allows. It sends whenever BUSY is low,
 * and records a violation when the printer breaks the handshake.
 */
public final class Computer {
  private static final long INIT_PULSE = 50 * Time.MICROSECOND;

  /** What came of a read. It is not {@code accepted} if the printer lacks the mode. */
  @SuppressWarnings("ArrayRecordComponent") // Handed over once, and never compared.
  public record Answer(boolean accepted, byte[] bytes) {}

  private final World world;
  private final Cable cable;
  private final Steps steps;
  private final Queue<Integer> unsent = new ArrayDeque<>();
  private final Queue<Runnable> errands = new ArrayDeque<>();
  private boolean occupied;
  private boolean reading;
  private boolean requestSent;
  private boolean ackDue;
  private boolean ackWasHigh = true;
  private int statusBefore;
  private int dataBefore = -1;

  public Computer(World world, Cable cable) {
    this.world = world;
    this.cable = cable;
    steps = new Steps(world, cable);
    cable.plugIntoHost(this::look);
  }

  /** Adds a byte to those that it has to send. */
  public void send(int b) {
    unsent.add(b & 0xFF);
    wake();
  }

  /** Returns how many bytes the printer has yet to take. */
  public int unsent() {
    return unsent.size() + (ackDue ? 1 : 0);
  }

  /** Reads from the printer before the next byte, even while it is busy, with a request byte. */
  public void read(int request, Consumer<Answer> then) {
    errands.add(
        () -> {
          reading = true;
          new ReverseRead(cable, steps, request, answer -> endRead(answer, then)).start();
        });
    wake();
  }

  /** Pulses nInit before the next byte. */
  public void initialise() {
    errands.add(
        () -> {
          ackDue = false;
          cable.nInit = false;
          steps.hold(INIT_PULSE, this::endInit);
        });
    wake();
  }

  private void endRead(Answer answer, Consumer<Answer> then) {
    reading = false;
    requestSent = false;
    then.accept(answer);
    carryOn();
  }

  private void endInit() {
    cable.nInit = true;
    steps.hold(Steps.SHORTEST, this::carryOn);
  }

  private void look() {
    requestSent = reading && (requestSent || !cable.nStrobe);
    // A byte that is followed by a negotiation needs no nAck.
    ackDue &= !reading;
    if (ackWasHigh != cable.nAck) {
      judgeAck();
    } else if (ackDue && !cable.busy && cable.nAck) {
      ackDue = false;
      steps.complain("BUSY fell without nAck");
    }
    ackWasHigh = cable.nAck;
    statusBefore = cable.nibble();
    dataBefore = cable.printerData;
    steps.look();
    wake();
  }

  private void judgeAck() {
    if (!reading) {
      if (!cable.nAck && !ackDue) {
        steps.complain("nAck came without a byte");
      }
      ackDue &= !cable.nAck;
    } else if (requestSent && cable.nSelectIn && linesMoved()) {
      steps.complain("lines changed together with the nAck edge that announces them");
    }
  }

  private boolean linesMoved() {
    return statusBefore != cable.nibble() || dataBefore != cable.printerData;
  }

  private void wake() {
    if (!occupied && (!errands.isEmpty() || (!unsent.isEmpty() && !cable.busy))) {
      occupied = true;
      world.clock.at(world.clock.nanos() + Steps.SHORTEST, this::carryOn);
    }
  }

  private void carryOn() {
    if (!errands.isEmpty()) {
      errands.remove().run();
    } else if (!unsent.isEmpty() && !cable.busy) {
      cable.hostData = unsent.element();
      steps.hold(Steps.SHORTEST, this::strobe);
    } else {
      occupied = false;
    }
  }

  private void strobe() {
    unsent.remove();
    cable.nStrobe = false;
    ackDue = true;
    steps.hold(Steps.SHORTEST, this::endStrobe);
  }

  private void endStrobe() {
    cable.nStrobe = true;
    steps.hold(Steps.SHORTEST, this::spoilData);
  }

  /** Past the hold time the lines mean nothing, so a printer that reads them late is found out. */
  private void spoilData() {
    cable.hostData ^= 0xFF;
    steps.hold(Steps.SHORTEST, this::carryOn);
  }
}
