package platen.hal.port.parallel;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static platen.hal.port.parallel.Adapter.ACTIVE;
import static platen.hal.port.parallel.Adapter.BUSY;
import static platen.hal.port.parallel.Adapter.CLEAR;
import static platen.hal.port.parallel.Adapter.DRIVE;
import static platen.hal.port.parallel.Adapter.FULL;
import static platen.hal.port.parallel.Adapter.HOST_READY;
import static platen.hal.port.parallel.Adapter.N_ACK;
import static platen.hal.port.parallel.Adapter.N_FAULT;
import static platen.hal.port.parallel.Adapter.PAPER_ERROR;
import static platen.hal.port.parallel.Adapter.SELECT;
import static platen.hal.port.parallel.Adapter.STROBING;

import java.nio.ByteBuffer;
import platen.hal.port.ByteQueue;
import platen.hal.unit.Time;

/**
 * IEEE 1284 nibble and byte mode, from negotiation to termination. The numbers in the comments are
 * the standard's events. A step is one frame, so lines are set a frame before nAck announces them.
 */
final class ReverseChannel {
  private static final int BYTE_MODE = 0x01;
  private static final int DEVICE_ID = 0x04;
  private static final int NO_DATA = N_FAULT | PAPER_ERROR;
  private static final int LATCHED = FULL | STROBING;
  private static final long HOST_PATIENCE = Time.SECOND;

  // Which line carries each bit of a nibble, lowest first.
  private static final int[] NIBBLE_LINES = {N_FAULT, SELECT, PAPER_ERROR, BUSY};

  private enum Phase {
    FORWARD,
    ASKED,
    AWAIT_REQUEST,
    REQUEST_TAKEN,
    STATUS_SET,
    BETWEEN_BYTES,
    DATA_SET,
    DATA_OFFERED,
    BETWEEN_NIBBLES,
    IDLE,
    INTERRUPTING,
    INTERRUPTED,
    LEAVING,
    AWAIT_LEAVE,
    RESTORED,
    AWAIT_LEFT
  }

  private final ByteQueue replies;
  private final byte[] deviceId;
  private Phase phase = Phase.FORWARD;
  private int lines;
  private int request;
  private int idSent;
  private boolean highNibble;
  private long leftAt;

  ReverseChannel(ByteQueue replies, String id) {
    this.replies = replies;
    int length = Short.BYTES + id.length();
    deviceId =
        ByteBuffer.allocate(length).putShort((short) length).put(id.getBytes(US_ASCII)).array();
  }

  boolean active() {
    return phase != Phase.FORWARD;
  }

  /** The host has asked to negotiate (1). */
  void begin() {
    phase = Phase.ASKED;
  }

  /** Returns the byte that is next to go, for the adapter to hold ready. */
  int data() {
    if (idSent < idLength()) {
      return deviceId[idSent] & 0xFF;
    }
    return replies.isEmpty() ? 0 : replies.at(replies.head());
  }

  /** Hears what the frame of the last step found in the latch. */
  void latched(int b) {
    if (phase == Phase.REQUEST_TAKEN) {
      request = b;
      idSent = 0;
    }
  }

  /** Takes the host's lines and the status of forward mode, and returns the printer's lines. */
  int step(int host, int forward, long now) {
    boolean ready = (host & HOST_READY) != 0;
    boolean strobed = (host & LATCHED) == FULL;
    if (phase.compareTo(Phase.LEAVING) >= 0) {
      phase = now - leftAt > HOST_PATIENCE ? Phase.FORWARD : terminate(ready, forward);
    } else if ((host & ACTIVE) == 0) {
      leftAt = now;
      phase = leave(ready, forward);
    } else if (phase == Phase.AWAIT_REQUEST) {
      // The request byte stays latched until the host has let go of both lines (4).
      strobed &= !ready;
      phase = strobed ? Phase.REQUEST_TAKEN : phase;
    } else {
      phase = transfer(ready, forward);
    }
    // Strobes carry no data here: they latch the request (3) or confirm a byte (16).
    return lines | (strobed ? CLEAR : 0);
  }

  private Phase transfer(boolean ready, int forward) {
    return switch (phase) {
      case ASKED -> set((forward & BUSY) | NO_DATA | SELECT, Phase.AWAIT_REQUEST); // 2
      case REQUEST_TAKEN -> set(status(forward), Phase.STATUS_SET); // 5
      case STATUS_SET -> set(lines | N_ACK, Phase.BETWEEN_BYTES); // 6, 11
      case BETWEEN_BYTES -> ready ? nextByte() : phase; // 7
      case BETWEEN_NIBBLES -> ready ? offer(true) : phase; // 12
      case DATA_SET -> set(lines & ~N_ACK, Phase.DATA_OFFERED); // 9
      case DATA_OFFERED -> ready ? phase : taken(forward); // 10
      case IDLE ->
          hasData() && ready ? set(lines & ~(N_ACK | N_FAULT), Phase.INTERRUPTING) : phase; // 18
      case INTERRUPTING -> set(lines | N_ACK, Phase.INTERRUPTED); // 19
      case INTERRUPTED -> ready ? phase : set(lines & ~PAPER_ERROR, Phase.BETWEEN_BYTES); // 20, 21
      default -> phase;
    };
  }

  private Phase nextByte() {
    return (lines & N_FAULT) == 0 ? offer(false) : Phase.IDLE;
  }

  /** 8, 15. */
  private Phase offer(boolean high) {
    highNibble = high;
    if (byteMode()) {
      return set(lines | DRIVE, Phase.DATA_SET);
    }
    int nibble = data() >> (high ? NIBBLE_LINES.length : 0);
    int next = N_ACK;
    for (int bit = 0; bit < NIBBLE_LINES.length; bit++) {
      next |= (nibble >> bit & 1) * NIBBLE_LINES[bit];
    }
    return set(next, Phase.DATA_SET);
  }

  /** A byte leaves the queue only now, so one that the host broke off is sent again. */
  private Phase taken(int forward) {
    if (!byteMode() && !highNibble) {
      return set(lines | N_ACK, Phase.BETWEEN_NIBBLES); // 11
    }
    if (idSent < idLength()) {
      idSent++;
    } else {
      replies.remove(1);
    }
    return set(status(forward), Phase.STATUS_SET); // 13
  }

  /** In the middle of a byte, or of the negotiation, there is no handshake. */
  private Phase leave(boolean ready, int forward) {
    boolean orderly = phase == Phase.BETWEEN_BYTES || phase.compareTo(Phase.IDLE) >= 0;
    return orderly && !ready
        ? set(lines | BUSY | N_FAULT | N_ACK, Phase.LEAVING) // 22, 23
        : set(forward, Phase.FORWARD);
  }

  private Phase terminate(boolean ready, int forward) {
    return switch (phase) {
      case LEAVING -> set((lines ^ SELECT) & ~N_ACK, Phase.AWAIT_LEAVE); // 24
      case AWAIT_LEAVE -> ready ? set((forward | BUSY) & ~N_ACK, Phase.RESTORED) : phase; // 25, 26
      case RESTORED -> set(lines | N_ACK, Phase.AWAIT_LEFT); // 27
      default -> ready ? phase : Phase.FORWARD; // 28
    };
  }

  /** Select says yes to a request by being high, except to plain nibble mode. */
  private int status(int forward) {
    return (forward & BUSY)
        | (hasData() ? 0 : NO_DATA)
        | (supported() && request != 0 ? SELECT : 0);
  }

  private Phase set(int next, Phase then) {
    lines = next;
    return then;
  }

  private boolean supported() {
    return (request & ~(BYTE_MODE | DEVICE_ID)) == 0;
  }

  private boolean byteMode() {
    return (request & BYTE_MODE) != 0;
  }

  private int idLength() {
    return (request & DEVICE_ID) == 0 ? 0 : deviceId.length;
  }

  private boolean hasData() {
    return supported() && (idSent < idLength() || !replies.isEmpty());
  }
}
