package platen.controller.hil;

import java.util.function.BooleanSupplier;
import platen.controller.firmware.Firmware;
import platen.controller.status.PrinterStatus;
import platen.hal.unit.Time;

/** The checks in which the whole firmware runs. */
final class PrintChecks {
  private static final long SLICE = 20 * Time.MILLISECOND;
  private static final long LONGEST_PRINT = 60 * Time.SECOND;

  // The supervisor wants its readings steady for a while before it believes them.
  private static final long FAULTS_CLEAR = 500 * Time.MILLISECOND;

  private final Workplace at;
  private final Firmware firmware;
  private final Patterns patterns;

  PrintChecks(Workplace at) {
    this.at = at;
    firmware = at.rig.firmware();
    patterns = new Patterns(at.board, firmware.context().lines());
  }

  String powerOn() {
    at.settle();
    at.rig.run(FAULTS_CLEAR);
    runUntil(firmware::idle);
    return "The firmware starts without a fault.";
  }

  String lowEnergy() {
    int needles = at.board.profile().needles();
    if (needles == 0) {
      Verdict.require(
          print(patterns::paleDiagonals).printIsPale(),
          "Half the energy already prints black, so all of it may burn the head. Check [heat].");
      return "Half the energy leaves the paper pale.";
    }
    int stairs = print(() -> patterns.staircase(needles)).stairsPrinted();
    Verdict.require(
        stairs == needles,
        "%d of %d needles print. Check the ribbon, the gap and the drivers of the missing steps."
            .formatted(stairs, needles));
    return "All " + needles + " needles print.";
  }

  String selfTest() {
    Verdict.require(
        print(patterns::selfTestPage).pageIsComplete(),
        "The page is incomplete. A white block is a dead driver or strobe group; a pale page wants"
            + " more energy; scrambled dots mean a fault in the data, clock or latch line.");
    return "The page is complete.";
  }

  String cut() {
    Verdict.require(
        print(patterns::slipToCut).paperIsCut(), "It is not cut. Raise cutter.full_cut_steps.");
    return "The paper is cut through.";
  }

  /** Prints, and returns who is to judge the paper. A fault fails the check even with nobody by. */
  private Operator print(Runnable pattern) {
    at.prepare(Operator.Chore.CONNECT_HEAD);
    at.rig.run(FAULTS_CLEAR);
    pattern.run();
    firmware.input().endJob();
    runUntil(firmware.input()::jobOpen);
    return at.operator("judge the paper, which was printed without a fault");
  }

  private void runUntil(BooleanSupplier done) {
    PrinterStatus status = firmware.context().status();
    long deadline = at.now() + LONGEST_PRINT;
    do {
      at.rig.run(SLICE);
      at.requirePlayer();
      if (status.faulted() || at.now() > deadline) {
        firmware.clearBuffers();
        String faults = status.sentences();
        throw Verdict.failed(faults.isEmpty() ? "The printer did not finish." : faults);
      }
    } while (!done.getAsBoolean());
  }
}
