package platen.controller.language.ipds.barcode;

import platen.controller.language.ipds.page.Box;
import platen.controller.language.ipds.page.Ink;
import platen.controller.language.ipds.page.ObjectArea;
import platen.controller.language.ipds.page.Units;
import platen.controller.language.ipds.stream.Alternates;
import platen.controller.language.ipds.stream.Fields;
import platen.controller.language.ipds.stream.IpdsException;
import platen.controller.language.ipds.stream.Sense;
import platen.hal.unit.Length;

/**
 * What the symbols of one block have in common.
 *
 * @param space the part of the area that they may use, in the area's coordinates
 * @param ratio how many narrow elements make a wide one
 */
record Descriptor(
    Units units,
    Box space,
    BarCodeType type,
    int modifier,
    int font,
    Ink ink,
    long module,
    long height,
    double ratio) {
  static final int ID = 0xA6EB;
  static final int SIZE = 27;

  private static final long MILS_14 = Length.inches(2, 144);
  private static final long MILS_17 = Length.inches(2, 120);
  private static final long MILS_21 = Length.inches(3, 144);
  private static final long MILS_28 = Length.inches(4, 144);
  private static final long USUAL_HEIGHT = Length.inches(1, 2);
  private static final long RETAIL_HEIGHT = Length.INCH;

  static Descriptor read(ObjectArea area, Alternates alternates) throws IpdsException {
    Fields field = area.descriptor();
    Units units = ObjectArea.units(field.u8(4), field.u16(6));
    Sense.AREA_UNITS.unless(field.u16(8) == field.u16(6));
    Box space =
        Box.sized(
            area.offsetX(),
            area.offsetY(),
            ObjectArea.extent(units, field.u16(10), area.width()),
            ObjectArea.extent(units, field.u16(12), area.height()));
    BarCodeType type = BarCodeType.of(field.u8(16), field.u8(17));
    boolean sized = !type.postal();
    long module = sized ? module(field.u8(21), type, area.turned(), alternates) : MILS_21;
    return new Descriptor(
        units,
        space.overlap(Box.sized(0, 0, area.width(), area.height())),
        type,
        field.u8(17),
        sized ? field.u8(18) : Fields.DEFAULT_BYTE,
        Ink.of(field.u16(19), alternates, Sense.BAR_CODE_COLOUR),
        module,
        sized ? height(field, units, type, alternates) : 0,
        ratio(field.u16(25), type, module, alternates));
  }

  private static long module(int mils, BarCodeType type, boolean turned, Alternates alternates)
      throws IpdsException {
    if (mils == Fields.DEFAULT_BYTE) {
      return MILS_14;
    }
    if (mils == 0 || (type.retail() && mils >= 21)) {
      alternates.allow(Sense.MODULE_WIDTH);
    } else if (mils >= 21) {
      return mils >= 28 ? MILS_28 : MILS_21;
    }
    return mils >= 17 && !turned ? MILS_17 : MILS_14;
  }

  private static long height(Fields field, Units units, BarCodeType type, Alternates alternates)
      throws IpdsException {
    long height = type.retail() ? RETAIL_HEIGHT : USUAL_HEIGHT;
    if (field.s16(22) > 0) {
      height = units.length(field.s16(22));
    } else if (field.u16(22) != Fields.DEFAULT) {
      alternates.allow(Sense.BAR_HEIGHT);
    }
    if (field.u8(24) == 0) {
      alternates.allow(Sense.HEIGHT_MULTIPLIER);
    }
    return height * Math.max(1, field.u8(24));
  }

  private static double ratio(int value, BarCodeType type, long module, Alternates alternates)
      throws IpdsException {
    if (type == BarCodeType.MSI || type == BarCodeType.CODE_128 || type.retail() || type.postal()) {
      return 2;
    }
    // The decimal point stands after the first digit, however many there are.
    double ratio = value;
    while (ratio >= 10) {
      ratio /= 10;
    }
    if (value != Fields.DEFAULT) {
      if (ratio >= 2 && ratio <= 3) {
        return ratio;
      }
      alternates.allow(Sense.BAR_RATIO);
    }
    return module == MILS_21 ? 3 : 2.5;
  }
}
