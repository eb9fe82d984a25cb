package platen.controller.language.escpos.host;

import platen.controller.status.Condition;
import platen.controller.status.Fault;
import platen.controller.status.PrinterStatus;

/** Packs the printer's status into the bytes that hosts ask for. */
public final class StatusBytes {
  /** Bits 1 and 4, by which a host knows an answer to DLE EOT. */
  private static final int REAL_TIME = 0x12;

  private static final int AUTO_STATUS_FIRST = 0x10;
  private static final int AUTO_STATUS_LAST = 0x0F;

  private final PrinterStatus status;
  private final boolean citizen;

  public StatusBytes(PrinterStatus status, boolean citizen) {
    this.status = status;
    this.citizen = citizen;
  }

  /** Returns the answer to DLE EOT n, or -1 if this printer gives none. */
  int realTime(int n) {
    int bits =
        switch (n) {
          case 1 ->
              bit(2, drawerSense())
                  | bit(3, offline())
                  | bit(5, awaitingRecovery())
                  | bit(6, status.is(Condition.FEED_PRESSED));
          case 2 ->
              bit(2, status.has(Fault.COVER_OPEN))
                  | bit(3, status.is(Condition.FEEDING_BY_SWITCH))
                  | bit(5, paperOut() || status.has(Fault.PAPER_NEAR_END))
                  | bit(6, errors() != 0);
          case 3 -> errors();
          case 4 ->
              citizen
                  ? (nearEnds() << 2) | bit(5, paperOut()) | bit(6, presenting())
                  : (nearEnds() << 2) | bit(5, paperOut()) | bit(6, paperOut());
          case 5, 6 -> citizen ? errorDetails(n) : -1;
          default -> -1;
        };
    return bits | REAL_TIME;
  }

  /** Returns the four bytes of automatic status back, the first one lowest. */
  int automatic() {
    int printer =
        AUTO_STATUS_FIRST
            | bit(2, drawerSense())
            | bit(3, offline())
            | bit(5, status.has(Fault.COVER_OPEN))
            | bit(6, status.is(Condition.FEEDING_BY_SWITCH));
    int panel = bit(0, awaitingRecovery()) | bit(1, status.is(Condition.FEED_PRESSED));
    // Here alone the PPU-700's presenter bit is set when there is no paper.
    int paper = nearEnds() | bit(2, paperOut()) | bit(3, citizen ? !presenting() : paperOut());
    return printer | (errors() | (citizen ? 0 : panel)) << 8 | paper << 16 | AUTO_STATUS_LAST << 24;
  }

  /** Returns the answer to GS r 1. */
  public int paperSensors() {
    return nearEnds() | bit(2, paperOut()) | bit(3, citizen ? presenting() : paperOut());
  }

  /** Returns the answer to ESC v, whose bits the PPU-700 orders differently. */
  public int paperSensorsOfEscV() {
    if (!citizen) {
      return paperSensors();
    }
    return bit(0, status.is(Condition.NEAR_END_1))
        | bit(1, presenting())
        | bit(2, paperOut())
        | bit(3, status.is(Condition.NEAR_END_2));
  }

  /** Returns the answer to GS r 2 and ESC u. */
  public int drawer() {
    return bit(0, drawerSense());
  }

  boolean offline() {
    return !status.online() || status.is(Condition.AWAITING_FEED_SWITCH);
  }

  /** Tells whether there is an error that DLE ENQ can clear. */
  boolean recoverable() {
    return mechanismError()
        || status.has(Fault.CUTTER_JAM)
        || status.is(Condition.AWAITING_RECOVERY);
  }

  private int errors() {
    boolean supply = status.has(Fault.SUPPLY_LOW) || status.has(Fault.SUPPLY_HIGH);
    return bit(2, mechanismError())
        | bit(3, status.has(Fault.CUTTER_JAM))
        | bit(5, supply || status.has(Fault.THERMISTOR) || status.has(Fault.SHUT_DOWN))
        | bit(6, status.has(Fault.HEAD_HOT));
  }

  private int errorDetails(int n) {
    if (n == 6) {
      return bit(5, status.has(Fault.PRESENTER_JAM)) | bit(6, status.has(Fault.SHUT_DOWN));
    }
    return bit(2, status.has(Fault.COVER_OPEN))
        | bit(3, status.has(Fault.HEAD_HOT))
        | bit(5, status.has(Fault.SUPPLY_LOW))
        | bit(6, status.has(Fault.SUPPLY_HIGH));
  }

  private boolean mechanismError() {
    return status.has(Fault.MARK_NOT_FOUND)
        || status.has(Fault.PRESENTER_JAM)
        || status.has(Fault.CARRIAGE_JAM);
  }

  /** Returns two bits: one for each of the PPU-700's sensors, or both for an Epson's only one. */
  private int nearEnds() {
    boolean first = status.is(Condition.NEAR_END_1);
    return bit(0, first) | bit(1, citizen ? status.is(Condition.NEAR_END_2) : first);
  }

  private boolean awaitingRecovery() {
    return status.is(Condition.AWAITING_RECOVERY) || status.is(Condition.AWAITING_FEED_SWITCH);
  }

  private boolean drawerSense() {
    return !citizen && status.is(Condition.DRAWER_SENSE);
  }

  private boolean paperOut() {
    return status.has(Fault.PAPER_OUT);
  }

  private boolean presenting() {
    return status.is(Condition.PAPER_IN_PRESENTER);
  }

  private static int bit(int position, boolean set) {
    return set ? 1 << position : 0;
  }
}
