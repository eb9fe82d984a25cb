package platen.controller.decode;

import java.util.HexFormat;
import java.util.Locale;
import java.util.function.Consumer;
import platen.controller.job.Tracer;

/**
 * Formats what an interpreter traces. Bytes of the job are shown as hex or printable ASCII only.
 */
final class Listing implements Tracer {
  private static final int BYTES_SHOWN = 8;
  private static final int TEXT_PER_LINE = 64;
  private static final int REMEMBERED = 256;
  private static final HexFormat HEX = HexFormat.of().withUpperCase();

  private final Consumer<String> out;

  // The first bytes that no line has covered yet, and the latest bytes of all.
  private final byte[] first = new byte[REMEMBERED];
  private final byte[] latest = new byte[REMEMBERED];
  private long covered;
  private long seen;
  private long textEnd;

  Listing(Consumer<String> out) {
    this.out = out;
  }

  /** Takes the job's next byte, before the interpreter does. */
  void see(byte b) {
    if (seen - covered < REMEMBERED) {
      first[(int) (seen - covered)] = b;
    }
    latest[(int) (seen++ % REMEMBERED)] = b;
  }

  @Override
  public void command(long start, long end, String code, String meaning) {
    finish();
    // A macro's commands come again without bytes of their own.
    if (end > covered) {
      line(start, end, String.format("%-10s %s", code, meaning));
    }
  }

  @Override
  public void text(long offset) {
    if (offset >= covered) {
      if (offset > Math.max(covered, textEnd) || offset - covered >= TEXT_PER_LINE) {
        finish();
        cover(offset);
      }
      textEnd = offset + 1;
    }
  }

  /** Writes out the text that is still being gathered. */
  void finish() {
    if (textEnd > covered) {
      StringBuilder text = new StringBuilder();
      for (long offset = covered; offset < textEnd; offset++) {
        byte b = at(offset);
        text.append(b >= ' ' && b < 0x7F ? Character.toString(b) : "\\x" + HEX.toHexDigits(b));
      }
      line(covered, textEnd, "text       \"" + text + '"');
    }
  }

  private void line(long start, long end, String meaning) {
    StringBuilder hex = new StringBuilder();
    for (long offset = start; offset < Math.min(end, start + BYTES_SHOWN); offset++) {
      hex.append(known(offset) ? HEX.toHexDigits(at(offset)) : "..").append(' ');
    }
    hex.append(end - start > BYTES_SHOWN ? "..." : "");
    out.accept(String.format(Locale.ROOT, "%8d  %-27s  %s", start, hex, meaning));
    cover(end);
  }

  private void cover(long end) {
    for (long offset = end; offset < Math.min(seen, end + REMEMBERED); offset++) {
      first[(int) (offset - end)] = at(offset);
    }
    covered = end;
  }

  private boolean known(long offset) {
    return seen - offset <= REMEMBERED || (offset >= covered && offset - covered < REMEMBERED);
  }

  private byte at(long offset) {
    boolean early = offset >= covered && offset - covered < REMEMBERED;
    return early ? first[(int) (offset - covered)] : latest[Math.floorMod(offset, REMEMBERED)];
  }
}
