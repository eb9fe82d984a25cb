package platen.controller.language.ipds.graphics;

import platen.controller.language.ipds.graphics.Attributes.Attribute;
import platen.controller.language.ipds.stream.Fields;
import platen.controller.language.ipds.stream.Handler;
import platen.controller.language.ipds.stream.IpdsException;
import platen.controller.language.ipds.stream.Sense;
import platen.controller.language.ipds.stream.Table;

/** The drawing orders of Write Graphics. */
public final class DrawingOrders {
  private static final int MOST = 0xFF;
  private static final int POINT = 4;

  /** The bit that tells an order with a starting point from its twin at the current position. */
  private static final int WITH_POINT = 0x40;

  private static final int DRAW_BORDER = 0x40;
  private static final int SHORT_COLOURS = 0xFF00;

  public static final Table<Drawing> TABLE = new Table<>("Drawing orders", "WG %02X");

  static {
    primitives();
    attributes();
    structure();
  }

  private DrawingOrders() {}

  private static void primitives() {
    primitive(0x81, "Line", "points", 0, MOST, DrawingOrders::line);
    primitive(0xA1, "Relative Line", "steps", 0, MOST, DrawingOrders::relativeLine);
    primitive(0x85, "Fillet", "points", 0, MOST, DrawingOrders::fillet);
    primitive(0x87, "Full Arc", "multiplier fraction", 2, 2, DrawingOrders::fullArc);
    primitive(0x82, "Marker", "points", 0, MOST, DrawingOrders::markers);
    primitive(0x83, "Character String", "text", 0, MOST, Drawing::drawString);
    primitive(0x91, "Begin Image", "format(2) width(2) height(2)", 6, 6, DrawingOrders::image);
    TABLE.add(0x92, "Image Data", "row", 0, MOST, Drawing::drawImageRow);
    TABLE.add(0x93, "End Image", "", 0, MOST, (d, p) -> d.endImage());
    TABLE.add(0x68, "Begin Area", "flags", 1, (d, p) -> d.beginArea(p.has(0, DRAW_BORDER)));
    TABLE.add(0x60, "End Area", "", 0, MOST, (d, p) -> d.endArea());
  }

  private static void attributes() {
    TABLE.add(0x21, "Set Current Position", "x(2) y(2)", POINT, DrawingOrders::move);
    TABLE.add(0x22, "Set Arc Parameters", "p(2) q(2) r(2) s(2)", 8, DrawingOrders::arcParameters);
    TABLE.add(
        0x0A,
        "Set Colour",
        "colour",
        1,
        (d, p) -> d.set(Attribute.COLOUR, p.u8(0) == 0 ? 0 : SHORT_COLOURS | p.u8(0)));
    TABLE.add(
        0x26, "Set Extended Colour", "colour(2)", 2, (d, p) -> d.set(Attribute.COLOUR, p.u16(0)));
    attribute(0x0C, "Set Mix", Attribute.MIX);
    attribute(0x0D, "Set Background Mix", Attribute.BACKGROUND_MIX);
    attribute(0x18, "Set Line Type", Attribute.LINE_TYPE);
    attribute(0x19, "Set Line Width", Attribute.LINE_WIDTH);
    TABLE.add(0x11, "Set Fractional Line Width", "whole fraction", 2, DrawingOrders::lineWidth);
    attribute(0x08, "Set Pattern Set", Attribute.PATTERN_SET);
    attribute(0x28, "Set Pattern Symbol", Attribute.PATTERN);
    attribute(0x3C, "Set Marker Set", Attribute.MARKER_SET);
    attribute(0x29, "Set Marker Symbol", Attribute.MARKER);
    attribute(0x3B, "Set Marker Precision", Attribute.MARKER_PRECISION);
    attribute(0x38, "Set Character Set", Attribute.CHARACTER_SET);
    attribute(0x39, "Set Character Precision", Attribute.CHARACTER_PRECISION);
    attribute(0x3A, "Set Character Direction", Attribute.DIRECTION);
    TABLE.add(
        0x33,
        "Set Character Cell",
        "width(2) height(2) [fractions(4)]",
        POINT,
        2 * POINT,
        (d, p) -> d.set(Attribute.CELL, pair(p)));
    TABLE.add(
        0x34, "Set Character Angle", "x(2) y(2)", POINT, (d, p) -> d.set(Attribute.ANGLE, pair(p)));
  }

  private static void structure() {
    TABLE.add(
        OrderSplitter.BEGIN_SEGMENT,
        "Begin Segment",
        "name(4) 00 flags length(2) zero(4)",
        12,
        (d, p) -> d.beginSegment(p.u8(5)));
    // A prologue holds only orders that are valid after it too, so its end changes nothing.
    TABLE.add(0x3E, "End Prologue", "00", 1, (d, p) -> {});
    TABLE.add(0x00, "No Operation", "", 0, (d, p) -> {});
    TABLE.add(0x01, "Comment", "...", 0, MOST, (d, p) -> {});
    TABLE.add(0x04, "Segment Characteristics", "...", 0, MOST, (d, p) -> {});
    TABLE.add(0x43, "Set Pick Identifier", "...", 0, MOST, (d, p) -> {});
    TABLE.add(0x71, "End Segment", "...", 0, MOST, (d, p) -> {});
  }

  /** Adds an order that starts at the current position, and its twin that starts at a point. */
  private static void primitive(
      int code, String name, String operands, int least, int most, Handler<Drawing> handler) {
    TABLE.add(
        code | WITH_POINT,
        name,
        "x(2) y(2) " + operands,
        POINT + least,
        POINT + most,
        (d, p) -> {
          move(d, p);
          handler.handle(d, p.part(POINT, p.size()));
        });
    TABLE.add(code, name + " at Current Position", operands, least, most, handler);
  }

  private static void attribute(int code, String name, Attribute attribute) {
    TABLE.add(code, name, "value", 1, (d, p) -> d.set(attribute, p.u8(0)));
  }

  private static void move(Drawing drawing, Fields p) throws IpdsException {
    drawing.path.moveTo(p.s16(0), p.s16(2));
  }

  private static void line(Drawing drawing, Fields p) throws IpdsException {
    Sense.ORDER_LENGTH.unless(p.size() % POINT == 0);
    drawing.pieces.begin(
        p.size() / POINT, i -> drawing.path.lineTo(p.s16(i * POINT), p.s16(i * POINT + 2)));
  }

  private static void relativeLine(Drawing drawing, Fields p) throws IpdsException {
    Sense.ORDER_LENGTH.unless(p.size() % 2 == 0);
    Path path = drawing.path;
    drawing.pieces.begin(
        p.size() / 2, i -> path.lineTo(path.x() + p.s8(2 * i), path.y() + p.s8(2 * i + 1)));
  }

  private static void fillet(Drawing drawing, Fields p) throws IpdsException {
    if (p.size() <= POINT) {
      line(drawing, p);
      return;
    }
    Sense.ORDER_LENGTH.unless(p.size() % POINT == 0);
    drawing.pieces.begin(p.size() / POINT - 1, i -> curve(drawing, p, i * POINT));
  }

  private static void curve(Drawing drawing, Fields p, int at) throws IpdsException {
    // The curve touches each inner leg at its middle, and the last one at its end.
    double share = at + 2 * POINT == p.size() ? 1 : 0.5;
    int x = p.s16(at);
    int y = p.s16(at + 2);
    drawing.path.curveTo(x, y, x + share * (p.s16(at + 4) - x), y + share * (p.s16(at + 6) - y));
  }

  private static void fullArc(Drawing drawing, Fields p) throws IpdsException {
    double times = p.u16(0) / 256.0;
    Attributes arc = drawing.attributes;
    drawing.path.ellipse(
        times * arc.low(Attribute.ARC_P),
        times * arc.low(Attribute.ARC_Q),
        times * arc.low(Attribute.ARC_R),
        times * arc.low(Attribute.ARC_S));
  }

  private static void markers(Drawing drawing, Fields p) throws IpdsException {
    Sense.ORDER_LENGTH.unless(p.size() % POINT == 0);
    drawing.drawMarker();
    for (int at = 0; at < p.size(); at += POINT) {
      drawing.path.moveTo(p.s16(at), p.s16(at + 2));
      drawing.drawMarker();
    }
  }

  private static void image(Drawing drawing, Fields p) throws IpdsException {
    Sense.ORDER_VALUE.unless(p.u8(0) == 0);
    drawing.beginImage(p.u16(2), p.u16(4));
  }

  private static void arcParameters(Drawing drawing, Fields p) {
    drawing.attributes.put(Attribute.ARC_P, p.u16(0));
    drawing.attributes.put(Attribute.ARC_Q, p.u16(2));
    drawing.attributes.put(Attribute.ARC_R, p.u16(4));
    drawing.attributes.put(Attribute.ARC_S, p.u16(6));
  }

  private static void lineWidth(Drawing drawing, Fields p) throws IpdsException {
    int pels = Math.max(1, Math.round(p.u16(0) / 256f));
    drawing.set(Attribute.LINE_WIDTH, p.u16(0) == 0 ? 0 : pels);
  }

  private static int pair(Fields p) {
    return p.u16(0) << Short.SIZE | p.u16(2);
  }
}
