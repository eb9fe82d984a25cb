package platen.controller.language.ipds;

import java.io.ByteArrayOutputStream;
import java.util.HexFormat;
import java.util.stream.IntStream;
import platen.controller.language.ipds.Replies.Answer;
import platen.controller.language.ipds.Resources.Kind;
import platen.controller.language.ipds.font.Fonts;
import platen.controller.language.ipds.page.Box;
import platen.controller.language.ipds.page.Units;
import platen.controller.language.ipds.stream.Fields;
import platen.controller.language.ipds.stream.IpdsException;
import platen.controller.language.ipds.stream.Sense;

/** What the printer says about itself when the host asks. */
final class Answers {
  static final int TRACTORS = 2;

  private static final int TYPE_AND_MODEL = 0x01;
  private static final int RESOURCE_LIST = 0x04;
  private static final int CHARACTERISTICS = 0x06;

  private static final int NOT_UNDERSTOOD = 0x00;
  private static final int FONTS = 0x01;
  private static final int PAGE_SEGMENTS = 0x04;
  private static final int OVERLAYS = 0x05;
  private static final int EVERYTHING = 0xFF;
  private static final int QUERY_WITHOUT_ID = 3;
  private static final int QUERY_WITH_ID = 5;

  /** Every font, page segment and overlay that there can be, at six bytes each. */
  private static final int LONGEST_LIST = 200_000;

  private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();

  private Answers() {}

  /** Both printers give the 4247's product number, and list each command set with its options. */
  static Answer typeAndModel() {
    return new Answers()
        .add("FF 4247 03 0000")
        .field("C4C3 FF10 8010 80F2 80F4 80F6 80F8 9005 9007 900D 9015 9017 F001 FF02") // device
        .field("D7E3 FF20 1001 4020 5041 1000") // text
        .field("C9D4 FF10 1001 4022 A080") // image
        .field("E5C7 FF20 1001 4022 A080") // graphics
        .field("D7E2 FF10") // page segment
        .field("D6D3 FF10 1505") // overlay
        .field("C3C6 FF20") // loaded font
        .field("C2C3 FF10 1001 4022 A0C0") // bar code
        .as(TYPE_AND_MODEL);
  }

  static Answer characteristics(Box medium, Settings settings) {
    Answers answer = new Answers();
    String size =
        String.format(
            "%04X %04X", Units.USUAL.count(medium.width()), Units.USUAL.count(medium.height()));
    for (int tractor = 0; tractor < TRACTORS; tractor++) {
      answer.field(
          String.format("0001 %02X 00 00 00 3840 %s 0000 0000 %s 3000", tractor, size, size));
    }
    return answer
        .field("0003 00 00 05A0 05A0") // resolution
        .field(String.format("0004 0B 01 00 %08X 00000000", settings.resourceBytes()))
        .field("0005 0008") // colour: black
        .field("0006 0B00") // installed features
        .field(
            String.format("0009 01 %02X %02X", Orders.FIRST_DP_TEXT_LEVEL, Orders.FIRST_NLQ_LEVEL))
        .as(CHARACTERISTICS);
  }

  static Answer resourceList(Fields order, Resources resources, Fonts fonts) throws IpdsException {
    Sense.RESOURCE_QUERY.unless(order.u8(0) == 0xFF || order.u8(0) == 0x00);
    Answers answer = new Answers().add("FF");
    for (int at = 3; at < order.size(); at += order.u8(at)) {
      int length = Sense.RESOURCE_QUERY.within(order.u8(at), QUERY_WITHOUT_ID, order.size() - at);
      Sense.RESOURCE_QUERY.unless(answer.bytes.size() <= LONGEST_LIST);
      Fields query = order.part(at, length);
      int type = query.u8(1);
      if (query.u8(2) != 0
          || (type != FONTS && type != PAGE_SEGMENTS && type != OVERLAYS && type != EVERYTHING)) {
        answer.entry(NOT_UNDERSTOOD, false, 0);
      } else {
        answer.list(query, FONTS, fonts.hostIds());
        answer.list(query, PAGE_SEGMENTS, resources.ids(Kind.PAGE_SEGMENT));
        answer.list(query, OVERLAYS, resources.ids(Kind.OVERLAY));
      }
    }
    return answer.add("01").as(RESOURCE_LIST);
  }

  private void list(Fields query, int type, IntStream ids) {
    if (query.u8(1) == type && query.size() >= QUERY_WITH_ID) {
      entry(type, ids.anyMatch(id -> id == query.u16(3)), query.u16(3));
    } else if (query.u8(1) == type || query.u8(1) == EVERYTHING) {
      ids.forEach(id -> entry(type, true, id));
    }
  }

  private void entry(int type, boolean present, int id) {
    add(String.format("06 %02X 01 %02X %04X", type, present ? 1 : 0, id));
  }

  /** Adds bytes after a length that counts itself. */
  private Answers field(String hex) {
    return add(String.format("%04X %s", 2 + hex.replace(" ", "").length() / 2, hex));
  }

  private Answers add(String hex) {
    bytes.writeBytes(HexFormat.of().parseHex(hex.replace(" ", "")));
    return this;
  }

  private Answer as(int type) {
    return new Answer(type, bytes.toByteArray());
  }
}
