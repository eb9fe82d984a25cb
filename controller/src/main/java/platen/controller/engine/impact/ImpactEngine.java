package platen.controller.engine.impact;

import platen.controller.engine.Errands;
import platen.controller.engine.PrintEngine;
import platen.controller.engine.Surroundings;
import platen.controller.line.Action;
import platen.controller.line.LineBuffer;
import platen.controller.line.LineQueue;
import platen.controller.status.Fault;
import platen.controller.status.PrinterStatus;
import platen.hal.board.ImpactSpec;
import platen.hal.unit.Length;
import platen.hal.unit.Time;

/** Prints line buffers on a dot-matrix mechanism, and carries a job over its faults. */
public final class ImpactEngine implements PrintEngine {
  private static final long POLL = 4 * Time.MILLISECOND;
  // How long rows wait for a band that could share their pass, once the host has gone quiet.
  private static final long GATHER_TIME = 100 * Time.MILLISECOND;
  // Forms are torn anywhere, so a receipt needs a margin rather than a feed to the tear bar.
  private static final long RECEIPT_MARGIN = Length.inches(1, 6);

  private final ImpactSpec spec;
  private final LineQueue lines;
  private final PrinterStatus status;
  private final Transport transport;
  private final Forms forms;
  private final Errands errands;
  private boolean halted;
  private long lastTaken;

  public ImpactEngine(ImpactSpec spec, LineQueue lines, Surroundings around) {
    this.spec = spec;
    this.lines = lines;
    status = around.status();
    transport = new Transport(spec, around);
    forms = new Forms(spec, around, transport);
    errands = new Errands(around.devices());
  }

  @Override
  public long run(long now) {
    if (status.faulted() && !halted) {
      transport.halt();
    }
    halted = status.faulted();
    if (status.has(Fault.COVER_OPEN)) {
      transport.distrustCarriage();
    }
    boolean progress = transport.collect();
    progress |= forms.advance();
    while (!lines.isEmpty() && forms.hasRoom() && take(lines.peek(0), now)) {
      lines.remove();
      lastTaken = now;
      progress = true;
    }
    progress |= forms.advance();
    if (lines.isEmpty() && now - lastTaken >= GATHER_TIME) {
      forms.flush(Forms.ALL_ROWS);
    }
    if (!halted) {
      transport.plan();
    }
    return progress ? now : idle() || halted ? Time.NEVER : now + POLL;
  }

  @Override
  public boolean idle() {
    return lines.isEmpty() && forms.settled();
  }

  @Override
  public void discard() {
    lines.clear();
    errands.discard();
    transport.discard();
    forms.discard();
  }

  @Override
  public long paperPlace() {
    return transport.paperStep() * spec.feedStep();
  }

  /** Works on a line buffer, and returns whether it is done with. */
  private boolean take(LineBuffer buffer, long now) {
    switch (buffer.action()) {
      case TEXT -> forms.transcribe(buffer.text());
      case FEED -> forms.feed(buffer.amount());
      case FEED_TO_BLADE -> forms.feed(RECEIPT_MARGIN);
      default -> {
        return workOn(buffer, now);
      }
    }
    return true;
  }

  private boolean workOn(LineBuffer buffer, long now) {
    return switch (buffer.action()) {
      case PRINT -> forms.print(buffer.band());
      case END_FORM -> forms.completeForm(buffer.amount());
      case FULL_CUT, PARTIAL_CUT, END_JOB -> forms.endInkedSheet();
      case TEAR_OFF -> forms.tearOff();
      case PARK -> forms.park(transport.tractor());
      case LOAD -> forms.load();
      case SELECT_PATH -> forms.select(buffer.amount());
      case SET_GAP, SET_SPEED -> tune(buffer);
      case NOTIFY, WAIT, KICK_DRAWER_1, KICK_DRAWER_2, BEEP ->
          errands.run(buffer, forms.flush(Forms.ALL_ROWS), now);
      default -> true;
    };
  }

  private boolean tune(LineBuffer buffer) {
    if (!forms.flush(Forms.ALL_ROWS)) {
      return false;
    }
    if (buffer.action() == Action.SET_GAP) {
      transport.setGap(buffer.amount());
    } else {
      transport.setSpeed(buffer.amount());
    }
    return true;
  }
}
