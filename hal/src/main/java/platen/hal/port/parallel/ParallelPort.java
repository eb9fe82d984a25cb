package platen.hal.port.parallel;

import static platen.hal.port.parallel.Adapter.ACKNOWLEDGE;
import static platen.hal.port.parallel.Adapter.ACTIVE;
import static platen.hal.port.parallel.Adapter.BUSY;
import static platen.hal.port.parallel.Adapter.CLEAR;
import static platen.hal.port.parallel.Adapter.FULL;
import static platen.hal.port.parallel.Adapter.HOST_READY;
import static platen.hal.port.parallel.Adapter.INIT;
import static platen.hal.port.parallel.Adapter.N_ACK;
import static platen.hal.port.parallel.Adapter.N_FAULT;
import static platen.hal.port.parallel.Adapter.PAPER_ERROR;
import static platen.hal.port.parallel.Adapter.SELECT;
import static platen.hal.port.parallel.Adapter.STROBING;

import platen.hal.board.ParallelSpec;
import platen.hal.io.Hardware;
import platen.hal.port.Exchange;
import platen.hal.port.HostPort;
import platen.hal.port.Link;
import platen.hal.port.Signals;
import platen.hal.unit.Time;

/**
 * A Centronics port. It has no thread: the adapter holds each byte and the host with it, so the
 * main loop fetches one whenever it comes by, and a late loop only slows the host.
 */
public final class ParallelPort implements HostPort {
  // Assumed: about what a frame's 65 GPIO calls take on a Pi. It sets the simulator's pace too.
  private static final long FRAME = 100 * Time.MICROSECOND;
  private static final long STAY_ALERT = 2 * Time.MILLISECOND;

  // Well inside the 35 ms that IEEE 1284 gives a printer to answer.
  private static final long LOOK_EVERY = 4 * Time.MILLISECOND;
  private static final int NEGOTIATE = ACTIVE | HOST_READY;

  private final Adapter adapter;
  private final Link link = new Link("parallel", Link.Kind.CABLE, () -> {});
  private final ReverseChannel reverse;
  private int shown = -1;
  private boolean ackOwed;
  private boolean inInit;

  // An old host may have these lines tied as if it negotiated, so only a change counts.
  private boolean mayNegotiate;
  private long alertUntil;
  private long nextFrame;

  public ParallelPort(Hardware hardware, ParallelSpec spec, String deviceId) {
    adapter = new Adapter(hardware, spec);
    reverse = new ReverseChannel(link.replies(), deviceId);
  }

  @Override
  public String open(Exchange exchange) {
    exchange.connect(link);
    return "the parallel port";
  }

  @Override
  public long poll(long now) {
    if (now >= nextFrame) {
      boolean settled = !reverse.active() && mayNegotiate && shown == forwardLines();
      if ((!settled || adapter.attention()) && frame(now)) {
        alertUntil = now + STAY_ALERT;
      }
      nextFrame = now + (now < alertUntil ? FRAME : LOOK_EVERY);
    }
    return nextFrame;
  }

  /** Leaves the host looking at a printer that is busy and off line. */
  @Override
  public void close() {
    adapter.begin(0);
    adapter.finish(BUSY | N_ACK | (shown & (PAPER_ERROR | N_FAULT)));
  }

  /** Returns whether anything happened. */
  private boolean frame(long now) {
    int host = adapter.begin(reverse.data());
    boolean wanted = (host & NEGOTIATE) == NEGOTIATE;
    if (wanted && mayNegotiate && !reverse.active() && (host & (FULL | INIT)) == 0) {
      ackOwed = false;
      reverse.begin();
    }
    boolean wasReverse = reverse.active();
    int lines = wasReverse ? reverse.step(host, forwardLines(), now) : stepForward(host, wanted);
    int latched = adapter.finish(lines);
    if (wasReverse) {
      reverse.latched(latched);
    } else {
      take(host, lines, latched);
    }
    mayNegotiate |= !wanted;
    boolean changed = lines != shown;
    shown = lines & ~(ACKNOWLEDGE | CLEAR);
    return changed;
  }

  /** A byte that came as BUSY rose is still taken, but the nAck that asks for more is kept back. */
  private int stepForward(int host, boolean negotiating) {
    int lines = forwardLines();
    if ((lines & ~shown & BUSY) != 0) {
      // Hosts expect BUSY before the line that says why.
      lines = shown | BUSY;
    }
    boolean full = (host & FULL) != 0;
    if ((host & STROBING) != 0 || (full && link.received().room() == 0)) {
      return lines | (ackOwed ? BUSY : 0);
    }
    if ((host & INIT) != 0 || (full && negotiating && mayNegotiate)) {
      ackOwed = false;
      return lines | CLEAR;
    }
    boolean owed = ackOwed || full;
    ackOwed = owed && (lines & BUSY) != 0;
    if (ackOwed) {
      return lines | (full ? CLEAR : 0);
    }
    return lines | (owed ? ACKNOWLEDGE : 0);
  }

  private void take(int host, int lines, int latched) {
    if ((host & FULL) != 0 && (lines & (ACKNOWLEDGE | CLEAR)) != 0) {
      link.received().add(latched);
    }
    boolean init = (host & INIT) != 0;
    if (init && !inInit && link.setup().resetOnParallelInit()) {
      link.reset();
    }
    inInit = init;
  }

  private int forwardLines() {
    Signals signals = link.signals();
    return N_ACK
        | (signals.busy() ? BUSY : 0)
        | (signals.paperEnd() ? PAPER_ERROR : 0)
        | (signals.online() ? SELECT : 0)
        | (signals.fault() ? 0 : N_FAULT);
  }
}
