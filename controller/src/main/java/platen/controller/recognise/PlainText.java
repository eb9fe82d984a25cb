package platen.controller.recognise;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.util.stream.IntStream;

/** What can be told of a job that is only text. */
public final class PlainText {
  // Tabs, line ends, form feed, the width codes that all matrix printers share, and DOS's end mark.
  private static final String HARMLESS_CONTROLS = "\b\t\n\013\f\r\016\017\022\024\032";

  private PlainText() {}

  /** Returns whether there is no command that would tell one language from another. */
  static boolean is(byte[] sample) {
    return unsigned(sample).allMatch(b -> b >= ' ' || HARMLESS_CONTROLS.indexOf(b) >= 0);
  }

  /** Returns whether it is plain text with characters beyond ASCII, all of them good UTF-8. */
  public static boolean isUtf8(byte[] sample) {
    CharBuffer characters = CharBuffer.allocate(sample.length);
    // The sample may end inside a character, which is no error while more input could follow.
    boolean valid =
        !UTF_8.newDecoder().decode(ByteBuffer.wrap(sample), characters, false).isError();
    return valid && is(sample) && characters.flip().chars().anyMatch(c -> c > 0x7F);
  }

  /** Returns whether it is plain text in some code page, of which nothing in it tells. */
  public static boolean needsCodePage(byte[] sample) {
    return is(sample) && !isUtf8(sample) && unsigned(sample).anyMatch(b -> b > 0x7F);
  }

  /** Returns whether it is plain text of several lines that end in CR alone. */
  public static boolean lacksLineFeeds(byte[] sample) {
    return is(sample)
        && unsigned(sample).noneMatch(b -> b == '\n')
        && unsigned(sample).filter(b -> b == '\r').count() > 1;
  }

  private static IntStream unsigned(byte[] bytes) {
    return IntStream.range(0, bytes.length).map(i -> bytes[i] & 0xFF);
  }
}
