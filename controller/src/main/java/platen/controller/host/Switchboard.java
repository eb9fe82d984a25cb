package platen.controller.host;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import platen.controller.language.Context;
import platen.controller.receive.InterpreterTask;
import platen.controller.status.PrinterStatus;
import platen.controller.task.Task;
import platen.hal.board.PortsSpec;
import platen.hal.port.Exchange;
import platen.hal.port.HostPort;
import platen.hal.port.Link;
import platen.hal.unit.Time;

/**
 * Gives the printer to one host at a time, in the order in which they spoke. Every host's real-time
 * commands are heard all the while, and each reply goes to the host that asked.
 */
public final class Switchboard implements Task, Exchange {
  private final InterpreterTask input;
  private final PrinterStatus status;
  private final PortsSpec spec;
  private final Mailbox mailbox;
  private final Runnable resetPrinter;
  private final Handshake handshake;
  private final Queue<Link> newLinks = new ConcurrentLinkedQueue<>();
  private final List<HostPort> ports = new ArrayList<>();
  private final List<Host> hosts = new ArrayList<>();
  private @Nullable Consumer<String> jobListener;
  private Consumer<Link> turnListener = link -> {};
  private @Nullable Turn turn;

  // The host whose bytes are being watched at this moment.
  private @Nullable Host asking;

  /** {@code resetPrinter} clears the buffers and starts the language as at power-on. */
  public Switchboard(
      PortsSpec spec,
      InterpreterTask input,
      Context context,
      Mailbox mailbox,
      Runnable resetPrinter) {
    this.spec = spec;
    this.input = input;
    this.mailbox = mailbox;
    this.resetPrinter = resetPrinter;
    status = context.status();
    handshake = new Handshake(status, context.policy());
  }

  /** Opens a port, which stays the caller's to close. Returns what listens where. */
  public String open(HostPort port) throws IOException {
    String place = port.open(this);
    ports.add(port);
    return place;
  }

  /** Lets jobs begin. {@code listener} hears each one's source before any of it is interpreted. */
  public void acceptJobs(Consumer<String> listener) {
    jobListener = listener;
  }

  /** Tells {@code listener} whose job begins, just before the job listener hears of it. */
  public void onTurn(Consumer<Link> listener) {
    turnListener = listener;
  }

  /** Drops whatever the host has yet to send of the job in hand. */
  public void skipRestOfJob() {
    if (turn != null) {
      turn.skipRest();
    }
  }

  @Override
  public void connect(Link link) {
    newLinks.add(link);
    wake();
  }

  @Override
  public void wake() {
    mailbox.wake();
  }

  /** Returns whether a host has the printer. */
  public boolean inJob() {
    return turn != null;
  }

  /** Returns whether the job in hand waits for more bytes. */
  public boolean waitingForHost(long now) {
    return turn != null && turn.starved(now);
  }

  /**
   * Returns whether the real-time command in hand is from a host that does not have the printer.
   */
  public boolean askedOutOfTurn() {
    return asking != null && turn != null && !asking.equals(turn.host());
  }

  /** Sends a reply to the host that asked for it, or to all if none did. */
  public void reply(byte[] bytes) {
    if (asking != null) {
      asking.reply(bytes);
    } else if (turn != null && !input.reportingStatus()) {
      turn.host().reply(bytes);
    } else {
      admit();
      hosts.forEach(host -> host.reply(bytes));
    }
  }

  /** Returns whether the job in hand is safe from the host that asks to clear the buffers. */
  public boolean shieldsJob() {
    return askedOutOfTurn() && !status.faulted();
  }

  @Override
  public long run(long now) {
    long next = Time.NEVER;
    for (int i = 0; i < ports.size(); i++) {
      next = Math.min(next, ports.get(i).poll(now));
    }
    admit();
    boolean progress = false;
    for (int i = 0; i < hosts.size(); i++) {
      progress |= listenTo(hosts.get(i), now);
    }
    progress |= runTurn(now);
    for (int i = hosts.size() - 1; i >= 0; i--) {
      if (!attendTo(hosts.get(i))) {
        hosts.remove(i);
      }
    }
    return progress ? now : next;
  }

  /** Bytes that wait in a link are no part of the job in hand until they are fed to it. */
  @Override
  public boolean idle() {
    return true;
  }

  @Override
  public void discard() {
    if (turn != null && !turn.host().equals(asking) && !shieldsJob()) {
      turn.cancel();
    }
    if (asking != null) {
      asking.dropWaiting();
    }
  }

  private void admit() {
    while (!newLinks.isEmpty()) {
      hosts.add(new Host(newLinks.remove(), input));
    }
  }

  private boolean listenTo(Host host, long now) {
    if (host.takeReset() && (turn == null || hasTurn(host))) {
      reset();
    }
    asking = host;
    boolean news = host.watch(now, isSending(host));
    asking = null;
    host.flush();
    return news;
  }

  private void reset() {
    if (turn != null && turn.receiving()) {
      turn.end();
    }
    resetPrinter.run();
  }

  private boolean runTurn(long now) {
    if (turn != null && turn.over()) {
      turn = null;
    }
    Host next = turn == null ? longestWaiting() : null;
    if (next != null && jobListener != null && input.jobOpen()) {
      turn = new Turn(next, input, spec, now);
      turnListener.accept(next.link());
      jobListener.accept(next.link().name());
    }
    return turn != null && turn.run(now);
  }

  private @Nullable Host longestWaiting() {
    Host first = null;
    for (int i = 0; i < hosts.size(); i++) {
      Host host = hosts.get(i);
      if (host.waiting() > 0 && (first == null || host.waitingSince() < first.waitingSince())) {
        first = host;
      }
    }
    return first;
  }

  /** Returns false once the host has gone and is owed nothing. */
  private boolean attendTo(Host host) {
    if (host.finished() && !hasTurn(host)) {
      host.link().release();
      return false;
    }
    int inRing = isSending(host) ? input.capacity() - input.room() : 0;
    handshake.update(host.link(), host.link().received().size() + inRing, input.capacity());
    return true;
  }

  private boolean hasTurn(Host host) {
    return turn != null && turn.host().equals(host);
  }

  private boolean isSending(Host host) {
    return turn != null && turn.receiving() && hasTurn(host);
  }
}
