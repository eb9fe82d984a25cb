package platen.controller.language.ipds.graphics;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import platen.controller.language.ipds.stream.Fields;
import platen.controller.language.ipds.stream.IpdsException;
import platen.controller.language.ipds.stream.Sense;

/** The present and the default value of each drawing attribute. */
final class Attributes {
  /** An attribute, with its place in the descriptor's defaults and its standard value. */
  enum Attribute {
    COLOUR(0x00, 0, 2, 0),
    MIX(0x00, 2, 1, 0),
    BACKGROUND_MIX(0x00, 3, 1, 0),
    LINE_TYPE(0x01, 0, 1, 0),
    LINE_WIDTH(0x01, 1, 1, 1),
    /** An X and a Y, two bytes each. */
    ANGLE(0x02, 0, 4, 0),
    /** A width and a height, two bytes each. */
    CELL(0x02, 1, 4, 0),
    DIRECTION(0x02, 2, 1, 0),
    CHARACTER_PRECISION(0x02, 3, 1, 0),
    CHARACTER_SET(0x02, 4, 1, Fields.DEFAULT_BYTE),
    MARKER_PRECISION(0x03, 3, 1, 0),
    MARKER_SET(0x03, 4, 1, 0),
    MARKER(0x03, 7, 1, 0),
    PATTERN_SET(0x04, 4, 1, 0),
    PATTERN(0x04, 7, 1, 0),
    ARC_P(0x0B, 0, 2, 1),
    ARC_Q(0x0B, 1, 2, 1),
    ARC_R(0x0B, 2, 2, 0),
    ARC_S(0x0B, 3, 2, 0);

    private final int set;
    private final int mask;
    private final int size;
    private final int standard;

    Attribute(int set, int bit, int size, int standard) {
      this.set = set;
      this.mask = 0x8000 >> bit;
      this.size = size;
      this.standard = standard;
    }
  }

  private static final List<Attribute> ALL = List.of(Attribute.values());
  private static final int SET_DEFAULTS = 0x21;
  private static final int TAKE_VALUES = 0x8F;
  private static final int TAKE_STANDARD = 0x0F;
  private static final int OVERPAINT = 0x02;
  private static final int LEAVE_ALONE = 0x05;
  private static final int LAST_PRECISION = 0x02;
  private static final int LAST_DIRECTION = 0x04;

  private final Map<Attribute, Integer> defaults = new EnumMap<>(Attribute.class);
  private final Map<Attribute, Integer> present = new EnumMap<>(Attribute.class);

  /** Reads the Set Current Defaults instructions at the end of a descriptor. */
  Attributes(Fields instructions) throws IpdsException {
    for (int at = 0; at < instructions.size(); at += 2 + instructions.u8(at + 1)) {
      int length = instructions.u8(at + 1);
      Sense.DRAWING_DEFAULT.unless(
          instructions.u8(at) == SET_DEFAULTS && at + 2 + length <= instructions.size());
      readDefaults(instructions.part(at + 2, length));
    }
  }

  int get(Attribute attribute) {
    return present.getOrDefault(attribute, defaults.getOrDefault(attribute, attribute.standard));
  }

  /** Returns a signed value of two bytes, or the second of a pair. */
  int low(Attribute attribute) {
    return (short) get(attribute);
  }

  /** Returns the first of a pair of signed values. */
  int high(Attribute attribute) {
    return get(attribute) >> Short.SIZE;
  }

  /** Sets an attribute for which zero is a value like any other. */
  void put(Attribute attribute, int value) {
    present.put(attribute, value);
  }

  /**
   * Sets an attribute, where zero asks for its default, as does a value that is not offered.
   *
   * @return whether the value is offered
   */
  boolean set(Attribute attribute, int value) {
    boolean offered = offers(attribute, value);
    if (value == 0 || !offered) {
      present.remove(attribute);
    } else {
      present.put(attribute, value);
    }
    return offered;
  }

  void restoreDefaults() {
    present.clear();
  }

  private void readDefaults(Fields instruction) throws IpdsException {
    int flag = instruction.u8(3);
    Sense.DRAWING_DEFAULT.unless(flag == TAKE_VALUES || flag == TAKE_STANDARD);
    int unread = instruction.u16(1);
    int at = 4;
    for (Attribute attribute : ALL) {
      if (attribute.set == instruction.u8(0) && (unread & attribute.mask) != 0) {
        unread &= ~attribute.mask;
        defaults.remove(attribute);
        if (flag == TAKE_VALUES) {
          readDefault(attribute, instruction.part(at, attribute.size));
          at += attribute.size;
        }
      }
    }
    Sense.DRAWING_DEFAULT.unless(unread == 0 && at == instruction.size());
  }

  private void readDefault(Attribute attribute, Fields bytes) throws IpdsException {
    int value = 0;
    for (int i = 0; i < attribute.size; i++) {
      value = value << Byte.SIZE | bytes.u8(i);
    }
    Sense.DRAWING_DEFAULT.unless(offers(attribute, value));
    defaults.put(attribute, value);
  }

  private static boolean offers(Attribute attribute, int value) {
    return switch (attribute) {
      case MIX -> value == 0 || value == OVERPAINT;
      case BACKGROUND_MIX -> value == 0 || value == LEAVE_ALONE;
      case LINE_TYPE -> Pen.offers(value);
      case DIRECTION -> value <= LAST_DIRECTION;
      case CHARACTER_PRECISION, MARKER_PRECISION -> value <= LAST_PRECISION;
      case MARKER_SET, PATTERN_SET -> value == 0;
      case MARKER -> Markers.offers(value);
      case PATTERN -> Patterns.offers(value);
      default -> true;
    };
  }
}
