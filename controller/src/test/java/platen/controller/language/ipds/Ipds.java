package platen.controller.language.ipds;

import java.nio.charset.Charset;
import java.util.HexFormat;
import platen.controller.testing.Bytes;

/** Writes IPDS as a host would. A string is hexadecimal, and a number takes two bytes. */
final class Ipds {
  static final int INCH = 1440;
  static final int PEL = 10;

  static final int NOP = 0xD603;
  static final int STM = 0xD6E4;
  static final int SHS = 0xD697;
  static final int XOA = 0xD633;
  static final int XOH = 0xD68F;
  static final int LPD = 0xD6CF;
  static final int LPP = 0xD66D;
  static final int LCC = 0xD69F;
  static final int LFE = 0xD63F;
  static final int LE = 0xD61D;
  static final int LSS = 0xD61E;
  static final int DF = 0xD64F;
  static final int BP = 0xD6AF;
  static final int EP = 0xD6BF;
  static final int WT = 0xD62D;
  static final int WIC = 0xD63D;
  static final int WI = 0xD64D;
  static final int WGC = 0xD684;
  static final int WG = 0xD685;
  static final int WBCC = 0xD680;
  static final int WBC = 0xD681;
  static final int END = 0xD65D;
  static final int BO = 0xD6DF;
  static final int IO = 0xD67D;
  static final int DO = 0xD6EF;
  static final int BPS = 0xD65F;
  static final int IPS = 0xD67F;
  static final int DPS = 0xD66F;

  static final byte[] BEGIN_PAGE = command(BP, "00000001");

  private Ipds() {}

  static byte[] bytes(Object... parts) {
    Object[] converted = parts.clone();
    for (int i = 0; i < parts.length; i++) {
      if (parts[i] instanceof String hex) {
        converted[i] = HexFormat.of().parseHex(hex.replaceAll("\\s", ""));
      } else if (parts[i] instanceof Integer number) {
        converted[i] = Bytes.of(number >> 8, number);
      }
    }
    return Bytes.of(converted);
  }

  static String hex(Object... parts) {
    return HexFormat.of().withUpperCase().formatHex(bytes(parts));
  }

  static byte[] u8(int value) {
    return Bytes.of(value);
  }

  static byte[] s24(int value) {
    return Bytes.of(value >> 16, value >> 8, value);
  }

  static byte[] ebcdic(String text) {
    return text.getBytes(Charset.forName("IBM037"));
  }

  static byte[] command(int code, Object... data) {
    return field(code, "00", bytes(data));
  }

  /** A command that asks for an acknowledgement. */
  static byte[] asking(int code, Object... data) {
    return field(code, "80", bytes(data));
  }

  /** Bytes after a length that counts itself. */
  static byte[] field(Object... parts) {
    return bytes(bytes(parts).length + 2, bytes(parts));
  }

  static byte[] page(Object... commands) {
    return bytes(BEGIN_PAGE, bytes(commands), asking(EP));
  }

  static byte[] overlay(int id, Object... commands) {
    return bytes(command(BO, u8(id)), bytes(commands), command(EP));
  }

  static byte[] segment(int id, Object... commands) {
    return bytes(command(BPS, id), bytes(commands), command(EP));
  }

  static byte[] include(int overlay, int x, int y) {
    return command(IO, overlay, "00", s24(x), "00", s24(y));
  }

  static byte[] logicalPage(int width, int length) {
    return command(
        LPD,
        "0000 3840 3840 00",
        s24(width),
        "00",
        s24(length),
        "0000 0000000000000000 0000 2D00 0000 00A0 0000 0000 0000 FFFF FF FFFF");
  }

  /** An entry of a font equivalence, whose host-assigned id is its local one. */
  static byte[] font(int id, int codePage, int face, int flags) {
    return bytes(u8(id), id, "0000 0000", codePage, face, "0000 00", u8(flags), "00");
  }

  static byte[] text(Object... parts) {
    return command(WT, parts);
  }

  static byte[] control(int type, Object... parameters) {
    return bytes("2BD3", u8(bytes(parameters).length + 2), u8(type), bytes(parameters));
  }

  static byte[] at(int inline, int baseline) {
    return bytes("2BD3 04C7", inline, "04D2", baseline);
  }

  static byte[] imageControl(int x, int y, int outX, int outY, int inX, int inY, int times) {
    return command(
        WIC,
        outX,
        outY,
        inX,
        inY,
        "0000",
        times * 0x0101,
        "0000 2D00 A0",
        s24(x),
        "00",
        s24(y),
        "FF07");
  }

  static byte[] position(int x, int y, int orientation) {
    return field("AC6B", x, y, orientation, "A0");
  }

  static byte[] output(int width, int height, int mapping, int x, int y) {
    return field("A66B 00 3840", width, height, u8(mapping), x, y);
  }

  /** A graphics descriptor whose window has its origin at the bottom left. */
  static byte[] window(int width, int height, Object... defaults) {
    return field(
        "A6BB 0000 3840 3840 00000000 0000", width, height, "0000 000000000000", bytes(defaults));
  }

  static byte[] order(int code, Object... operands) {
    return bytes(u8(code), u8(bytes(operands).length), bytes(operands));
  }

  static byte[] graphicsSegment(int flags, Object... orders) {
    return bytes("700C 00000000 00", u8(flags), bytes(orders).length, "00000000", bytes(orders));
  }

  static byte[] drawing(int x, int y, int width, int height, Object... orders) {
    return bytes(
        command(WGC, position(x, y, 0), window(width, height)),
        command(WG, graphicsSegment(0, orders)),
        command(END));
  }

  /** {@code kind} is the type and the modifier. */
  static byte[] barDescriptor(int kind, int mils, int height, int ratio) {
    return field(
        "A6EB 0000 3840 3840 FFFF FFFF 0000", kind, "FF FF07", u8(mils), height, "01", ratio);
  }

  static byte[] barCode(byte[] position, byte[] descriptor, int flags, byte[] data) {
    return bytes(
        command(WBCC, position, descriptor), command(WBC, u8(flags), 0, 0, data), command(END));
  }

  static String ack(int pages) {
    return hex("000A D6FF 00 00", pages, "0000");
  }

  static String nack(int pages, String exception) {
    return hex("000D D6FF 00 80", pages, "0000", exception);
  }
}
