package platen.controller.language.ipds;

import platen.controller.job.JobLog;
import platen.controller.language.ipds.stream.Fields;
import platen.controller.language.ipds.stream.IpdsException;
import platen.controller.language.ipds.stream.Sense;

/**
 * Gathers bytes into commands: {@code length(2) code(2) flags [correlation id(2)] data}. After an
 * impossible length it looks for the next place that reads as the start of a known command.
 */
final class Framer {
  private static final int LENGTH_AND_CODE = 4;

  private final JobLog log;
  private final byte[] bytes = new byte[Short.MAX_VALUE];
  private final Fields whole = new Fields().over(bytes, 0, bytes.length);
  private final Fields data = new Fields();
  private final Header header = new Header();
  private int size;
  private boolean hunting;

  Framer(JobLog log) {
    this.log = log;
  }

  /** Returns whether the byte completes a command, which stays valid until the next byte. */
  boolean accept(int b) throws IpdsException {
    bytes[size++] = (byte) b;
    if (hunting) {
      hunt();
      return false;
    }
    if (size == 2 && !lengthIsPossible()) {
      log.commandBeginsAt(log.offset() - 1);
      hunting = true;
      throw new IpdsException(
          length() < Header.SIZE ? Sense.HEADER_LENGTH : Sense.COMMAND_LENGTH, length() + " bytes");
    }
    if (size <= Header.SIZE) {
      log.commandBeginsAt(Math.max(0, log.offset() + 1 - size));
    }
    if (size < Header.SIZE || size < length()) {
      return false;
    }
    size = 0;
    header.set(whole.u8(4), whole.u16(Header.SIZE));
    Sense.HEADER_LENGTH.unless(length() >= header.size());
    data.over(bytes, header.size(), length() - header.size());
    return true;
  }

  int code() {
    return whole.u16(2);
  }

  Header header() {
    return header;
  }

  Fields data() {
    return data;
  }

  boolean insideCommand() {
    return size > 0 && !hunting;
  }

  /** Names the open command, as far as its bytes tell. */
  String openCommand() {
    Command command = size < LENGTH_AND_CODE ? null : Commands.find(code());
    return command == null ? "a command" : command.syntax().code();
  }

  void reset() {
    size = 0;
    hunting = false;
  }

  private void hunt() {
    if (size < LENGTH_AND_CODE) {
      return;
    }
    hunting = !lengthIsPossible() || Commands.find(code()) == null;
    if (hunting) {
      System.arraycopy(bytes, 1, bytes, 0, --size);
    }
  }

  private boolean lengthIsPossible() {
    return length() >= Header.SIZE && length() <= Short.MAX_VALUE;
  }

  private int length() {
    return whole.u16(0);
  }
}
