package platen.controller.charset;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;

/**
 * Decodes multi-byte text a byte at a time, without allocating.
 *
 * <p>A byte that cannot continue a character is never swallowed, so a command or a line feed after
 * half a character still takes effect:
 *
 * <pre>{@code
 * if (decoder.abandonBefore(code)) print(REPLACEMENT);
 * if (isCommand(code)) ...
 * else if ((codePoint = decoder.feed(code)) != PENDING) print(codePoint);
 * }</pre>
 */
public final class MultiByteDecoder {
  /** What {@link #feed} returns while a character is incomplete. */
  public static final int PENDING = -1;

  /** Stands for bytes that make no character. */
  public static final int REPLACEMENT = 0xFFFD;

  private static final int LONGEST_SEQUENCE = 4;

  private final MultiByteEncoding encoding;
  private final CharsetDecoder decoder;
  private final ByteBuffer bytes = ByteBuffer.allocate(LONGEST_SEQUENCE);
  private final CharBuffer characters = CharBuffer.allocate(2);

  public MultiByteDecoder(MultiByteEncoding encoding) {
    this.encoding = encoding;
    this.decoder = Charset.forName(encoding.charset()).newDecoder();
  }

  /** Tells whether part of a character has been fed. */
  public boolean isPending() {
    return bytes.position() > 0;
  }

  /** Drops the part of a character that {@code code} cannot continue; true if there was one. */
  public boolean abandonBefore(int code) {
    boolean broken = isPending() && !encoding.isTrail(code & 0xFF, bytes.position());
    if (broken) {
      reset();
    }
    return broken;
  }

  /** Takes a byte and returns a code point, {@link #REPLACEMENT} or {@link #PENDING}. */
  public int feed(int code) {
    abandonBefore(code);
    bytes.put((byte) code);
    int lead = bytes.get(0) & 0xFF;
    boolean complete =
        bytes.position() == 1
            ? !encoding.isLead(lead)
            : bytes.position() == encoding.length(lead, bytes.get(1) & 0xFF);
    return complete ? decode() : PENDING;
  }

  /** Forgets any part of a character. */
  public void reset() {
    bytes.clear();
  }

  private int decode() {
    boolean valid = decoder.reset().decode(bytes.flip(), characters.clear(), true).isUnderflow();
    reset();
    return valid ? Character.codePointAt(characters.flip(), 0) : REPLACEMENT;
  }
}
