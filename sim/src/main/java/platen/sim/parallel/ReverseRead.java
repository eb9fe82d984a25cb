package platen.sim.parallel;

import java.io.ByteArrayOutputStream;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import platen.sim.parallel.Computer.Answer;

/** The computer's side of one IEEE 1284 read: negotiate, take all that is offered, terminate. */
final class ReverseRead {
  private static final int BYTE_MODE = 0x01;
  private static final int NIBBLE_BITS = 4;

  private final Cable cable;
  private final Steps steps;
  private final int request;
  private final Consumer<Answer> done;
  private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
  private boolean accepted;

  ReverseRead(Cable cable, Steps steps, int request, Consumer<Answer> done) {
    this.cable = cable;
    this.steps = steps;
    this.request = request;
    this.done = done;
  }

  void start() {
    cable.hostData = request;
    steps.hold(Steps.SHORTEST, this::negotiate);
  }

  private void negotiate() {
    cable.nSelectIn = true;
    cable.nAutoFd = false;
    expect(
        "answer to a negotiation",
        () -> !cable.nAck && cable.paperError && cable.select && cable.nFault,
        () -> strobe(this::awaitVerdict));
  }

  private void awaitVerdict() {
    cable.nAutoFd = true;
    expect(
        "end of the negotiation",
        () -> cable.nAck,
        () -> {
          accepted = cable.select == (request != 0);
          nextByte();
        });
  }

  private void nextByte() {
    if (cable.paperError != cable.nFault) {
      steps.complain("PError and nFault disagreed about waiting data");
    }
    if (!accepted || cable.nFault) {
      terminate();
    } else if ((request & BYTE_MODE) != 0) {
      cable.hostData = -1;
      fetch(b -> strobe(() -> keep(b)));
    } else {
      fetch(low -> fetch(high -> keep(high << NIBBLE_BITS | low)));
    }
  }

  private void keep(int b) {
    bytes.write(b);
    nextByte();
  }

  private void fetch(Consumer<Integer> then) {
    cable.nAutoFd = false;
    expect(
        "data",
        () -> !cable.nAck,
        () -> {
          int value = (request & BYTE_MODE) != 0 ? cable.data() : cable.nibble();
          cable.nAutoFd = true;
          expect("end of the data", () -> cable.nAck, () -> then.accept(value));
        });
  }

  private void terminate() {
    cable.nSelectIn = false;
    cable.hostData = 0;
    boolean flag = cable.select;
    expect(
        "answer to the termination",
        () -> !cable.nAck && cable.busy && cable.select != flag,
        () -> {
          cable.nAutoFd = false;
          expect("end of the termination", () -> cable.nAck, this::finish);
        });
  }

  private void finish() {
    cable.nSelectIn = false;
    cable.nAutoFd = true;
    cable.hostData = 0;
    steps.hold(Steps.SHORTEST, () -> done.accept(new Answer(accepted, bytes.toByteArray())));
  }

  private void strobe(Runnable then) {
    cable.nStrobe = false;
    steps.hold(
        Steps.SHORTEST,
        () -> {
          cable.nStrobe = true;
          steps.hold(Steps.SHORTEST, then);
        });
  }

  private void expect(String answer, BooleanSupplier condition, Runnable then) {
    steps.expect(answer, condition, then, this::finish);
  }
}
