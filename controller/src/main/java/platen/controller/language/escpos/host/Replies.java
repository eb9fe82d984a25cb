package platen.controller.language.escpos.host;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.function.IntSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import platen.controller.language.Controls;
import platen.controller.line.LineQueue;

/** Answers that are sent in turn, once everything before their command is on paper. */
public final class Replies {
  /** Stands between the fields of a block. */
  public static final String SEPARATOR = "\u001F";

  private static final char BLOCK_HEADER = 0x37;
  private static final int MAX_GROUP = 80;
  private static final char LAST_GROUP = 0x40;
  private static final char MORE_GROUPS = 0x41;
  private static final int ACK = 0x06;
  private static final int NAK = 0x15;
  private static final int CAN = 0x18;

  private final LineQueue lines;
  private final Controls controls;
  private byte @Nullable [] transfer;
  private int identifier;
  private int sent;

  public Replies(LineQueue lines, Controls controls) {
    this.lines = lines;
    this.controls = controls;
  }

  /** Sends a byte that is worked out when its turn comes. */
  public void status(IntSupplier value) {
    lines.whenPrinted(() -> controls.reply(value.getAsInt()));
  }

  /** Sends the characters of a text as bytes. */
  public void send(String text) {
    lines.whenPrinted(() -> controls.reply(text.getBytes(ISO_8859_1)));
  }

  /** Sends a header, an identifier, the text and NUL. */
  public void sendBlock(int id, String text) {
    sendBlock(id, () -> text);
  }

  public void sendBlock(int id, Supplier<String> text) {
    lines.whenPrinted(() -> controls.reply(block(id, text.get())));
  }

  /** Sends an underscore, the text and NUL. */
  public void sendInformation(String text) {
    send("_" + text + "\0");
  }

  /** Sends data in groups of 80 bytes, each of which the host answers. */
  public void transfer(int id, byte[] data) {
    transfer = data;
    identifier = id;
    sent = 0;
    sendGroup(data);
  }

  /**
   * Offers a byte to the open transfer, and returns whether that took it. A byte that is no answer
   * ends the transfer and stays in the job.
   */
  public boolean takesAnswer(int b) {
    byte[] data = transfer;
    if (data == null) {
      return false;
    }
    if (b == ACK && sent + MAX_GROUP < data.length) {
      sent += MAX_GROUP;
      sendGroup(data);
    } else if (b == NAK) {
      sendGroup(data);
    } else {
      cancelTransfer();
    }
    return b == ACK || b == NAK || b == CAN;
  }

  public void cancelTransfer() {
    transfer = null;
  }

  boolean transferring() {
    return transfer != null;
  }

  static byte[] block(int id, String text) {
    return ("" + BLOCK_HEADER + (char) id + text + '\0').getBytes(ISO_8859_1);
  }

  private void sendGroup(byte[] data) {
    int length = Math.min(MAX_GROUP, data.length - sent);
    char mark = sent + length < data.length ? MORE_GROUPS : LAST_GROUP;
    sendBlock(identifier, mark + new String(data, sent, length, ISO_8859_1));
  }
}
