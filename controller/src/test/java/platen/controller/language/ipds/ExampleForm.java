package platen.controller.language.ipds;

import static platen.controller.language.ipds.Ipds.END;
import static platen.controller.language.ipds.Ipds.INCH;
import static platen.controller.language.ipds.Ipds.IPS;
import static platen.controller.language.ipds.Ipds.LCC;
import static platen.controller.language.ipds.Ipds.LFE;
import static platen.controller.language.ipds.Ipds.LPP;
import static platen.controller.language.ipds.Ipds.SHS;
import static platen.controller.language.ipds.Ipds.STM;
import static platen.controller.language.ipds.Ipds.WI;
import static platen.controller.language.ipds.Ipds.asking;
import static platen.controller.language.ipds.Ipds.at;
import static platen.controller.language.ipds.Ipds.barCode;
import static platen.controller.language.ipds.Ipds.barDescriptor;
import static platen.controller.language.ipds.Ipds.bytes;
import static platen.controller.language.ipds.Ipds.command;
import static platen.controller.language.ipds.Ipds.control;
import static platen.controller.language.ipds.Ipds.drawing;
import static platen.controller.language.ipds.Ipds.ebcdic;
import static platen.controller.language.ipds.Ipds.font;
import static platen.controller.language.ipds.Ipds.imageControl;
import static platen.controller.language.ipds.Ipds.logicalPage;
import static platen.controller.language.ipds.Ipds.order;
import static platen.controller.language.ipds.Ipds.overlay;
import static platen.controller.language.ipds.Ipds.page;
import static platen.controller.language.ipds.Ipds.position;
import static platen.controller.language.ipds.Ipds.segment;
import static platen.controller.language.ipds.Ipds.text;
import static platen.controller.language.ipds.Ipds.u8;

/** The source of {@code examples/delivery-note.ipds}. */
final class ExampleForm {

  private static final int LEFT = 720;
  private static final int WIDTH = 10_080;
  private static final int COURIER = 1;
  private static final int TITLE = 2;
  private static final int LABEL = 3;
  private static final int DRAFT = 4;
  private static final int ESSAY = 5;

  private ExampleForm() {}

  static byte[] job() {
    return bytes(
        asking(STM),
        command(SHS),
        logicalPage(8 * INCH, 11 * INCH),
        command(LPP, "00 000000 00 000000 0000"),
        command(
            LFE,
            font(COURIER, 37, 0x0B, 0x80),
            font(TITLE, 37, 0x2E, 0x91),
            font(LABEL, 37, 0x2E, 0x80),
            font(DRAFT, 37, 0x1A, 0x80),
            font(ESSAY, 37, 0xA0, 0x80)),
        segment(1, logo()),
        overlay(1, command(IPS, 1), heading(), table()),
        command(LCC, "06 01 C100 E101"),
        page(address(), items(), chart(), barCodes()));
  }

  /** A gear wheel, 104 pels square. */
  private static byte[] logo() {
    int side = 104;
    byte[] pels = new byte[side * side / 8];
    for (int i = 0; i < side * side; i++) {
      double x = i % side - 51.5;
      double y = Math.floorDiv(i, side) - 51.5;
      double radius = StrictMath.hypot(x, y);
      double rim = StrictMath.cos(10 * StrictMath.atan2(y, x)) > 0 ? 51 : 40;
      if ((radius < rim && radius > 26) || radius < 11) {
        pels[i / 8] |= (byte) (0x80 >> (i % 8));
      }
    }
    return bytes(
        imageControl(LEFT, 560, side, side, side, side, 1), command(WI, pels), command(END));
  }

  private static byte[] heading() {
    return text(
        say(TITLE, 2100, 1080, "DELIVERY NOTE"),
        say(ESSAY, 2100, 1440, "Example Gear Works, 12 Foundry Lane, Milltown"),
        at(LEFT, 1800),
        control(0xE4, WIDTH, 40, "00"),
        say(LABEL, LEFT, 2280, "Deliver to"),
        say(LABEL, 6480, 2280, "Note number"),
        say(LABEL, LEFT, 7440, "Weight by item"),
        say(LABEL, 5760, 7440, "Parcels by week"),
        say(LABEL, LEFT, 14_640, "Received by"),
        at(2450, 14_640),
        control(0xE4, 3600));
  }

  private static byte[] table() {
    byte[] rules = bytes(at(LEFT, 6840), control(0xE4, WIDTH + 20, 20, "00"));
    for (int x : new int[] {LEFT, 2592, 7776, 9216, LEFT + WIDTH}) {
      rules = bytes(rules, at(x, 4320), control(0xE6, 2520, 20, "00"));
    }
    return text(
        rules,
        at(LEFT, 4320),
        control(0xE4, WIDTH, 380, "00"),
        control(0x74, "FF08"),
        say(COURIER, 864, 4600, "Part"),
        say(COURIER, 2736, 4600, "Description"),
        say(COURIER, 7920, 4600, "Quantity"),
        say(COURIER, 9792, 4600, "Weight"));
  }

  private static byte[] address() {
    return bytes(
        text(
            control(0xC0, LEFT),
            say(COURIER, LEFT, 2640, "Harbour Engineering"),
            control(0xD8),
            ebcdic("48 Quay Street"),
            control(0xD8),
            ebcdic("Port Example 55512")),
        barCode(position(LEFT, 3360, 0), barDescriptor(0x1800, 0xFF, -1, -1), 0, ebcdic("55512")));
  }

  private static byte[] items() {
    String[] rows = {
      "G-1040       Spur gear, 40 teeth, steel                12    8.4 kg",
      "G-2218       Bevel gear, 18 teeth, brass                6    5.1 kg",
      "S-0825       Shaft, 8 x 250 mm, ground                 30    3.0 kg",
      "B-6082       Ball bearing, sealed                     100    1.2 kg"
    };
    byte[] lines = bytes(control(0xC0, 864), control(0xF0, u8(DRAFT)), at(864, 4800));
    for (String row : rows) {
      lines = bytes(lines, control(0xD8), ebcdic(row));
    }
    return text(
        lines,
        say(COURIER, 2736, 6600, "Total, in a crate of 0.2 m"),
        control(0x78, "03 00 0050"),
        ebcdic("3"),
        control(0x78, "01"),
        at(9504, 6600),
        control(0x76, "01"),
        ebcdic("17.7 kg"),
        control(0x76, "00"));
  }

  private static byte[] chart() {
    byte[] bars = bytes(order(0xC1, 5040, 2700, 5040, 200, 9900, 200));
    int[] heights = {900, 1400, 1150, 1800, 2150};
    String[] patterns = {"08", "06", "0B", "03", "10"};
    for (int i = 0; i < heights.length; i++) {
      int x = 5400 + 900 * i;
      int top = 200 + heights[i];
      bars =
          bytes(
              bars,
              "28" + patterns[i] + "68C0",
              order(0xC1, x, 200, x, top, x + 600, top, x + 600, 200),
              "6000 2903",
              order(0xC2, x + 300, top + 200));
    }
    byte[] rings = order(0x22, 100, 100, 0, 0);
    int[][] discs = {{1150, 11, 0x07}, {2900, 6, 0x0D}, {3950, 4, 0x10}};
    for (int[] disc : discs) {
      int radius = disc[1] * 256 - 64;
      rings =
          bytes(
              rings,
              "28",
              u8(disc[2]),
              "68C0",
              order(0xC7, disc[0], 200 + radius * 100 / 256, radius),
              "6000");
    }
    return drawing(
        LEFT,
        7600,
        WIDTH,
        2900,
        rings,
        bars,
        "1802",
        order(0xC5, 5200, 1500, 6600, 2300, 7500, 1900, 8400, 2700, 9700, 2800),
        order(0x34, 0, 1),
        order(0x33, 144, 180),
        order(0xC3, 4900, 900, ebcdic("Parcels")));
  }

  private static byte[] barCodes() {
    return bytes(
        barCode(position(6480, 2460, 0), barDescriptor(0x0101, 17, 800, 3), 0, ebcdic("DN-20481")),
        barCode(
            position(1000, 11_200, 0),
            barDescriptor(0x0900, 14, 1300, -1),
            0,
            ebcdic("200123456789")),
        barCode(
            position(4000, 11_200, 0), barDescriptor(0x1102, 21, 1000, -1), 0, ebcdic("Crate 7/9")),
        barCode(
            position(10_700, 11_200, 0x2D00),
            barDescriptor(0x0C01, 21, 900, -1),
            0,
            ebcdic("20481007")));
  }

  private static byte[] say(int font, int inline, int baseline, String words) {
    return bytes(control(0xF0, u8(font)), at(inline, baseline), ebcdic(words));
  }
}
