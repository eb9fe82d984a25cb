package platen.controller.language.ipds.page;

import static platen.controller.language.ipds.stream.Fields.DEFAULT;
import static platen.controller.language.ipds.stream.Fields.DEFAULT_BYTE;

import java.util.Set;
import platen.controller.language.ipds.stream.Alternates;
import platen.controller.language.ipds.stream.Fields;
import platen.controller.language.ipds.stream.IpdsException;
import platen.controller.language.ipds.stream.Sense;
import platen.hal.unit.Length;

/** What a Logical Page Descriptor says: the size of a page and how its text starts out. */
public record LogicalPage(
    Units units,
    long width,
    long length,
    boolean rightToLeft,
    long initialInline,
    long initialBaseline,
    long margin,
    long adjustment,
    long baselineIncrement,
    int font,
    Ink ink) {
  private static final Set<Integer> SIZES = Set.of(24, 28, 32, 34, 36, 38, 40, 41, 43);
  private static final long WIDTH_AT_POWER_ON = Length.inches(132, 10);
  private static final long LENGTH_AT_POWER_ON = Length.inches(11, 1);

  public static LogicalPage atPowerOn(long lineSpacing) {
    return new LogicalPage(
        Units.USUAL,
        WIDTH_AT_POWER_ON,
        LENGTH_AT_POWER_ON,
        false,
        0,
        Transcript.ASCENT,
        0,
        0,
        lineSpacing,
        DEFAULT_BYTE,
        Ink.BLACK);
  }

  /** Reads a descriptor. {@code lineSpacing} is the printer's own baseline increment. */
  public static LogicalPage read(Fields lpd, long lineSpacing, Alternates alternates)
      throws IpdsException {
    Sense.COMMAND_LENGTH.unless(SIZES.contains(lpd.size()));
    Units units = Units.of(lpd.u8(0), lpd.u16(2), Sense.PAGE_UNIT_BASE, Sense.PAGE_X_UNITS);
    Sense.PAGE_Y_UNITS.unless(lpd.u16(4) == lpd.u16(2));
    long width = units.length(Sense.PAGE_WIDTH.within(lpd.s24(7), 1, Short.MAX_VALUE));
    long length = units.length(Sense.PAGE_LENGTH.within(lpd.s24(11), 1, Short.MAX_VALUE));
    int inlineAxis = lpd.u16OrDefault(24);
    int baselineAxis = lpd.u16OrDefault(26);
    Sense.INLINE_AXIS.unless(
        inlineAxis == Angle.DEGREES_0 || inlineAxis == Angle.DEGREES_180 || inlineAxis == DEFAULT);
    Sense.BASELINE_AXIS.unless(baselineAxis == Angle.DEGREES_90 || baselineAxis == DEFAULT);
    return new LogicalPage(
        units,
        width,
        length,
        inlineAxis == Angle.DEGREES_180,
        setting(units, lpd.u16OrDefault(28), 0, Sense.INITIAL_INLINE),
        setting(units, lpd.u16OrDefault(30), Transcript.ASCENT, Sense.INITIAL_BASELINE),
        setting(units, lpd.u16OrDefault(32), 0, Sense.INLINE_MARGIN),
        setting(units, lpd.u16OrDefault(34), 0, Sense.ADJUSTMENT),
        setting(units, lpd.u16OrDefault(38), lineSpacing, Sense.BASELINE_INCREMENT),
        lpd.size() > 40 ? lpd.u8(40) : DEFAULT_BYTE,
        Ink.of(lpd.u16OrDefault(41), alternates, Sense.TEXT_COLOUR));
  }

  /** Returns the length that a text control sets: a count of units, or all ones for a default. */
  public long setting(int value, long otherwise, Sense outOfRange) throws IpdsException {
    return setting(units, value, otherwise, outOfRange);
  }

  private static long setting(Units units, int value, long otherwise, Sense outOfRange)
      throws IpdsException {
    return value == DEFAULT
        ? otherwise
        : units.length(outOfRange.within(value, 0, Short.MAX_VALUE));
  }
}
