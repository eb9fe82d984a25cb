package platen.controller.host;

import org.jspecify.annotations.Nullable;
import platen.controller.language.Interpreter;
import platen.controller.language.RealTimeWatcher;
import platen.controller.receive.InterpreterTask;
import platen.hal.port.ByteQueue;
import platen.hal.port.Link;
import platen.hal.unit.Time;

/**
 * The main loop's side of one link. Each received byte is passed twice: it is watched for real-time
 * commands at once, and fed to the ring buffer when the host has its turn and there is room.
 */
final class Host {
  private static final int BYTES_PER_TURN = 4096;

  private final Link link;
  private final ByteQueue received;
  private final InterpreterTask input;

  // What spokeAt was before each of the last bytes, to go back to if they only asked for status.
  private final long[] spokeBefore = new long[RealTimeWatcher.LONGEST_COMMAND];
  private long spokeAt = Time.LONG_AGO;
  private RealTimeWatcher watcher = b -> 0;
  private @Nullable Interpreter watchedFor;
  private long watched;
  private long waitingSince;
  private int resetsSeen;
  private boolean replied;

  Host(Link link, InterpreterTask input) {
    this.link = link;
    this.received = link.received();
    this.input = input;
  }

  Link link() {
    return link;
  }

  /**
   * Has new real-time commands carried out, and returns whether any byte was new.
   *
   * @param inJob whether the interpreter is in this host's stream, where the same bytes may also be
   *     data. Outside a job they are used up here, so asking for status needs no turn.
   */
  boolean watch(long now, boolean inJob) {
    long end = Math.min(received.tail(), watched + BYTES_PER_TURN);
    boolean news = watched < end;
    while (watched < end) {
      waitingSince = waiting() == 0 ? now : waitingSince;
      spokeBefore[slot(watched)] = spokeAt;
      spokeAt = now;
      int length = watcher().arrived(received.at(watched++));
      if (length > 0) {
        spokeAt = spokeBefore[slot(watched - length)];
        if (!inJob && waiting() == length) {
          dropWaiting();
        }
      }
      input.serveRequests();
    }
    return news;
  }

  /** Moves watched bytes into the ring buffer, and returns whether any fitted. */
  boolean feed() {
    int count = Math.min(Math.min(waiting(), input.room()), BYTES_PER_TURN);
    long first = received.head();
    for (int i = 0; i < count; i++) {
      input.store(received.at(first + i));
    }
    received.remove(count);
    return count > 0;
  }

  /** Returns how many watched bytes wait for the ring buffer. */
  int waiting() {
    return (int) (watched - received.head());
  }

  long waitingSince() {
    return waitingSince;
  }

  /** Returns when the last byte came that was no part of a real-time command. */
  long spokeAt() {
    return spokeAt;
  }

  void dropWaiting() {
    received.remove(waiting());
  }

  /** Returns whether the host has pulled its reset line, and forgets what it sent before that. */
  boolean takeReset() {
    if (resetsSeen == link.resets()) {
      return false;
    }
    resetsSeen = link.resets();
    long place = link.resetPlace();
    received.remove((int) Math.max(0, place - received.head()));
    watched = Math.max(watched, place);
    return true;
  }

  /** Returns whether the host has gone, and all its bytes are taken. */
  boolean finished() {
    return link.ended() && received.isEmpty();
  }

  /** Queues a reply. A host that never reads loses whole replies rather than stop the printer. */
  void reply(byte[] bytes) {
    if (link.replies().room() >= bytes.length) {
      link.replies().add(bytes, bytes.length);
      replied = true;
    }
  }

  /** Has the port send the replies, so that those of one round go out together. */
  void flush() {
    if (replied) {
      replied = false;
      link.flush();
    }
  }

  private RealTimeWatcher watcher() {
    if (!input.interpreter().equals(watchedFor)) {
      watchedFor = input.interpreter();
      watcher = watchedFor.watch();
    }
    return watcher;
  }

  private int slot(long place) {
    return (int) (place % spokeBefore.length);
  }
}
