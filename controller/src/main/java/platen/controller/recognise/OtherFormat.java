package platen.controller.recognise;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.Arrays;
import java.util.Optional;
import java.util.regex.Pattern;

/** The files that people try to print, and that would come out as pages of rubbish. */
public enum OtherFormat {
  PDF("a PDF document", Remedy.DRIVER, "\\s*%PDF-"),
  POSTSCRIPT("a PostScript document", Remedy.DRIVER, "\\x04?%!PS"),
  PNG("a PNG image", Remedy.IMAGE, "\\x89PNG\\r\\n"),
  JPEG("a JPEG image", Remedy.IMAGE, "\\xFF\\xD8\\xFF"),
  GIF("a GIF image", Remedy.IMAGE, "GIF8[79]a"),
  BMP("a BMP image", Remedy.IMAGE, "BM.{4}\\x00{4}"),
  TIFF("a TIFF image", Remedy.IMAGE, "II\\*\\x00|MM\\x00\\*"),
  WEBP("a WebP image", Remedy.IMAGE, "RIFF.{4}WEBP"),
  NETPBM("a Netpbm image", Remedy.IMAGE, "P[1-6]\\s+(#[^\\n]*\\s+)?\\d+\\s+\\d+\\s"),
  ZIP(
      "a ZIP archive or an office document",
      "Unpack it, or print it through a driver.",
      "PK\\x03\\x04"),
  PCL(
      "a PCL or PJL job",
      Remedy.OTHER_LANGUAGE,
      "\\x1B%-12345X|(\\x1BE)?\\x1B[&*][a-z]\\d+[a-zA-Z]"),
  ZPL("a ZPL label", Remedy.OTHER_LANGUAGE, "\\s*\\^XA\\s*[\\^~]"),
  AFP("an AFP (MO:DCA) document", "A print server has to turn it into IPDS first.", "Z..\\xD3"),
  UTF_16(
      "UTF-16 text",
      "Save it as UTF-8, or pipe it through: iconv -f UTF-16 -t UTF-8",
      "\\xFF\\xFE|\\xFE\\xFF|([\\t\\n\\r -~]\\x00){6}|(\\x00[\\t\\n\\r -~]){6}"),
  HEX_DUMP_WITH_OFFSETS(
      "a hex dump",
      "Turn it back into bytes, for instance with: xxd -r",
      "0{4,8}[:h]?[ \\t]+(\\p{XDigit}{2}[ ]{0,2}){4}"),
  HEX_DUMP(
      "a hex dump",
      "Turn it back into bytes, for instance with: xxd -r -p",
      // It must hold an ESC or GS, or a page of figures would count.
      "(?i)(\\s*+#[^\\n]*+)*+(?=.{0,200}?(\\b|x|\\p{XDigit}{2})1[bd])"
          + "[\\s\\[{]*+((0x)?\\p{XDigit}{2}([\\s,]|#[^\\n]*+)*+){4}"
          + "(((0x)?\\p{XDigit}{2}([\\s,]|#[^\\n]*+)*+){16}|[\\p{XDigit}x\\s,\\]}]*+\\z)"),
  ESCAPED(
      "a job with its control codes written out as text",
      "Turn them into bytes, for instance with: printf '%b' \"$(cat FILE)\"",
      "(b?['\"])?\\\\(x1[bBdD]|033|u001[bB])");

  private static final int BYTES_LOOKED_AT = 2048;

  private static final class Remedy {
    static final String DRIVER =
        "Print it through a driver, such as: gs -sDEVICE=epson -o job.prn FILE";
    static final String IMAGE =
        "Print it through a driver, or convert it with Netpbm's pbmtoepson.";
    static final String OTHER_LANGUAGE =
        "Platen does not speak that language; choose an Epson or IBM driver.";
  }

  private final String what;
  private final String remedy;
  private final String start;

  OtherFormat(String what, String remedy, String start) {
    this.what = what;
    this.remedy = remedy;
    this.start = start;
  }

  /** Returns the format that a file's first bytes show, if it is one of these. */
  public static Optional<OtherFormat> of(byte[] sample) {
    String text = new String(sample, 0, Math.min(sample.length, BYTES_LOOKED_AT), ISO_8859_1);
    return Arrays.stream(values())
        .filter(format -> Pattern.compile(format.start, Pattern.DOTALL).matcher(text).lookingAt())
        .findFirst();
  }

  /** Returns what the file is and what to do about it. */
  public String explanation() {
    return "this is " + what + ", not a stream of printer commands. " + remedy;
  }
}
