package platen.controller.language.ipds.page;

import platen.controller.language.ipds.stream.Fields;
import platen.controller.language.ipds.stream.IpdsException;
import platen.controller.language.ipds.stream.Sense;

/**
 * Where a drawing or a set of bar codes goes, as its control command says.
 *
 * @param left the area's origin on the medium, as is {@code top}
 * @param turned whether its X axis runs down the paper and its Y axis to the left
 * @param descriptor the field that describes the data, from its length on
 */
public record ObjectArea(
    long left,
    long top,
    boolean turned,
    long width,
    long height,
    Mapping mapping,
    long offsetX,
    long offsetY,
    Fields descriptor) {

  /** How the data's own space is fitted to the area. */
  public enum Mapping {
    SCALE_TO_FIT,
    CENTRE_AND_TRIM,
    POSITION_AND_TRIM
  }

  private static final int POSITION_ID = 0xAC6B;
  private static final int POSITION_SIZE = 11;
  private static final int OUTPUT_ID = 0xA66B;
  private static final int OUTPUT_SIZE = 16;

  /** Reads the area position, the optional output control and the descriptor. */
  public static ObjectArea read(Fields data, Frame frame, int descriptorId, int descriptorSize)
      throws IpdsException {
    Fields position = field(data, 0, POSITION_ID, POSITION_SIZE);
    int orientation = position.u16(8);
    Sense.AREA_ORIENTATION.unless(
        orientation == Angle.DEGREES_0 || orientation == Angle.DEGREES_90);
    boolean turned = orientation == Angle.DEGREES_90;
    Box origin =
        frame.locate(position.u8(10), position.s16(4), position.s16(6), Sense.REFERENCE_SYSTEM);
    LogicalPage page = frame.page;
    int next = position.size();
    if (data.u16(next + 2) != OUTPUT_ID) {
      return new ObjectArea(
          origin.left(),
          origin.top(),
          turned,
          page.width(),
          page.length(),
          Mapping.POSITION_AND_TRIM,
          0,
          0,
          field(data, next, descriptorId, descriptorSize));
    }
    Fields output = field(data, next, OUTPUT_ID, OUTPUT_SIZE);
    Units units = units(output.u8(4), output.u16(5));
    return new ObjectArea(
        origin.left(),
        origin.top(),
        turned,
        extent(units, output.u16(7), page.width()),
        extent(units, output.u16(9), page.length()),
        mapping(output.u8(11)),
        units.length(output.s16(12)),
        units.length(output.s16(14)),
        field(data, next + output.size(), descriptorId, descriptorSize));
  }

  public static Units units(int baseCode, int perBase) throws IpdsException {
    return Units.of(baseCode, perBase, Sense.AREA_UNIT_BASE, Sense.AREA_UNITS);
  }

  /** Reads a width or height, where all ones stands for {@code otherwise}. */
  public static long extent(Units units, int value, long otherwise) throws IpdsException {
    return value == Fields.DEFAULT
        ? otherwise
        : units.length(Sense.AREA_EXTENT.within(value, 1, Short.MAX_VALUE));
  }

  /** Returns how far across the medium a point of the area lies. */
  public long mediumX(long x, long y) {
    return turned ? left - y : left + x;
  }

  /** Returns how far down the medium a point of the area lies. */
  public long mediumY(long x, long y) {
    return turned ? top + x : top + y;
  }

  private static Fields field(Fields data, int at, int id, int least) throws IpdsException {
    Sense.FIELD_ID.unless(data.u16(at + 2) == id);
    return data.part(at, Sense.FIELD_LENGTH.within(data.u16(at), least, data.size() - at));
  }

  private static Mapping mapping(int code) throws IpdsException {
    return switch (code) {
      case 0x10 -> Mapping.SCALE_TO_FIT;
      case 0x20 -> Mapping.CENTRE_AND_TRIM;
      case 0x30 -> Mapping.POSITION_AND_TRIM;
      default -> throw new IpdsException(Sense.MAPPING);
    };
  }
}
