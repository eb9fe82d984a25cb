package platen.controller.testing;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayOutputStream;

/** Writes print jobs the way manuals spell them. */
public final class Bytes {
  public static final int NUL = 0x00;
  public static final int BS = 0x08;
  public static final int HT = 0x09;
  public static final int LF = 0x0A;
  public static final int VT = 0x0B;
  public static final int FF = 0x0C;
  public static final int CR = 0x0D;
  public static final int SO = 0x0E;
  public static final int SI = 0x0F;
  public static final int DLE = 0x10;
  public static final int DC2 = 0x12;
  public static final int DC4 = 0x14;
  public static final int CAN = 0x18;
  public static final int EM = 0x19;
  public static final int ESC = 0x1B;
  public static final int FS = 0x1C;
  public static final int GS = 0x1D;

  private Bytes() {}

  /** Joins numbers and characters (a byte each), Latin-1 strings, and arrays of any of these. */
  public static byte[] of(Object... parts) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    for (Object part : parts) {
      if (part instanceof Number number) {
        out.write(number.intValue());
      } else if (part instanceof byte[] bytes) {
        out.writeBytes(bytes);
      } else if (part instanceof Object[] nested) {
        out.writeBytes(of(nested));
      } else {
        out.writeBytes(part.toString().getBytes(ISO_8859_1));
      }
    }
    return out.toByteArray();
  }

  /** Returns a number as two bytes, low one first. */
  public static byte[] u16(int value) {
    return of(value, value >> 8);
  }

  /** Returns the parts after their length as {@link #u16}. */
  public static byte[] counted(Object... parts) {
    byte[] bytes = of(parts);
    return of(u16(bytes.length), bytes);
  }

  public static byte[] repeat(int count, Object... parts) {
    return of(new String(of(parts), ISO_8859_1).repeat(count));
  }
}
