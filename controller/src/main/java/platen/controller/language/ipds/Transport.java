package platen.controller.language.ipds;

import java.nio.ByteBuffer;
import platen.controller.job.JobLog;
import platen.controller.language.Controls;

/**
 * The record layer that hosts put around IPDS on TCP: {@code length(4) request(4) body}. A job that
 * starts with the opening record begins a conversation; any other job is plain commands.
 */
final class Transport {
  /** Who gets the IPDS bytes. */
  interface Receiver {
    void receive(int b);

    /** The next byte starts a command. */
    void resynchronise();

    /** Whoever sent the bytes so far has gone. */
    void hostChanged();
  }

  private enum Phase {
    JOB_START,
    PLAIN,
    HEADER,
    BODY,
    /** A record's length made no sense, so the rest of the job cannot be read. */
    LOST
  }

  private static final int OPEN = 0x01;
  private static final int OPENED = 0x02;
  private static final int START = 0x05;
  private static final int STARTED = 0x06;
  private static final int RESUME = 0x0D;
  private static final int DATA = 0x0E;
  private static final int HEADER_BYTES = 8;
  private static final int DATA_HEADER_BYTES = 16;
  private static final long OPENING_HEADER = 0x00000010_00000001L;
  private static final long OPENING_BODY = 0x00000001_00000002L;
  private static final int COMMAND_CLASS = 0xD6;

  private final Receiver receiver;
  private final Controls controls;
  private final JobLog log;
  private final Listing listing;
  private final boolean awaitResume;
  private Phase phase = Phase.JOB_START;
  private boolean conversing;
  private boolean dropping;

  // The record in hand: its first bytes, how many have come, and how many it has.
  private long header;
  private long count;
  private long length;

  Transport(
      Receiver receiver, Controls controls, JobLog log, Listing listing, boolean awaitResume) {
    this.receiver = receiver;
    this.controls = controls;
    this.log = log;
    this.listing = listing;
    this.awaitResume = awaitResume;
  }

  boolean conversing() {
    return conversing;
  }

  void accept(int b) {
    switch (phase) {
      case PLAIN -> receiver.receive(b);
      case JOB_START -> recognise(b);
      case HEADER -> readHeader(b);
      case BODY -> readBody(b);
      case LOST -> {}
    }
  }

  /** Sends one acknowledgement. */
  void send(byte[] reply) {
    controls.reply(
        conversing
            ? record(DATA, DATA_HEADER_BYTES + reply.length)
                .putInt(0)
                .putInt(reply.length)
                .put(reply)
                .array()
            : reply);
  }

  /** A NACK is on its way. What the host sent before hearing of it, it will send again. */
  void refuse() {
    if (conversing && awaitResume) {
      dropping = true;
      receiver.resynchronise();
    }
  }

  /** Returns whether the job ended between the records of a conversation. */
  boolean endJob() {
    boolean between = count == 0 && phase != Phase.LOST;
    if (phase == Phase.JOB_START && !conversing) {
      becomePlain();
    } else if (conversing && count > 0) {
      log.warn("the job ended inside a transport record");
    }
    discard();
    return conversing && between;
  }

  /** Forgets the record in hand. */
  void discard() {
    phase = Phase.JOB_START;
    header = 0;
    count = 0;
  }

  /** Holds back a job's first bytes until they show whether they are a record. */
  private void recognise(int b) {
    readHeader(b);
    if (phase != Phase.JOB_START) {
      return;
    }
    if (!conversing && header != OPENING_HEADER >>> (Byte.SIZE * (HEADER_BYTES - count))) {
      becomePlain();
    } else if (conversing && count == 3 && b == COMMAND_CLASS && header >>> Byte.SIZE != 0) {
      conversing = false;
      receiver.hostChanged();
      becomePlain();
    }
  }

  private void becomePlain() {
    phase = Phase.PLAIN;
    while (count > 0) {
      receiver.receive((int) (header >>> (Byte.SIZE * --count)) & 0xFF);
    }
  }

  private void readHeader(int b) {
    header = (count++ == 0 ? 0 : header << Byte.SIZE) | b;
    if (count < HEADER_BYTES || (!conversing && header != OPENING_HEADER)) {
      return;
    }
    conversing = true;
    length = header >>> Integer.SIZE;
    phase = Phase.BODY;
    if (length < (request() == DATA ? DATA_HEADER_BYTES : HEADER_BYTES)) {
      log.commandBeginsAt(log.offset() + 1 - count);
      log.warn("a transport record is shorter than its header, so the rest of the job is ignored");
      phase = Phase.LOST;
      count = 0;
    } else if (length == count) {
      endRecord();
    }
  }

  private void readBody(int b) {
    count++;
    if (request() == DATA && count == DATA_HEADER_BYTES) {
      listing.record(count, dropping ? "IPDS data, dropped after a NACK" : "IPDS data");
    } else if (request() == DATA && count > DATA_HEADER_BYTES) {
      if (!dropping) {
        receiver.receive(b);
      } else if (count == length) {
        log.warnOfPrinter("IPDS data between a NACK and the host's resume request was dropped");
      }
    }
    if (count == length) {
      endRecord();
    }
  }

  private void endRecord() {
    switch (request()) {
      case DATA -> {}
      case OPEN -> {
        listing.record(count, "Open");
        dropping = false;
        receiver.hostChanged();
        controls.reply(record(OPENED, HEADER_BYTES + Long.BYTES).putLong(OPENING_BODY).array());
      }
      case START -> {
        listing.record(count, "Start");
        controls.reply(record(STARTED, HEADER_BYTES).array());
      }
      case RESUME -> {
        listing.record(count, "Resume after a NACK");
        dropping = false;
      }
      default -> {
        listing.record(count, "Unknown request");
        log.warnOfPrinter(String.format("transport request %X is unknown and ignored", request()));
      }
    }
    phase = Phase.HEADER;
    count = 0;
  }

  private int request() {
    return (int) header;
  }

  private static ByteBuffer record(int request, int size) {
    return ByteBuffer.allocate(size).putInt(size).putInt(request);
  }
}
