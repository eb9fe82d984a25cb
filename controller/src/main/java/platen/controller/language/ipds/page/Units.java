package platen.controller.language.ipds.page;

import platen.controller.language.ipds.stream.IpdsException;
import platen.controller.language.ipds.stream.Sense;
import platen.hal.unit.Length;

/** A unit of measure that the host chose: so many to a base of ten inches or ten centimetres. */
public record Units(long base, int perBase) {
  /** 1440 to the inch. */
  public static final Units USUAL = new Units(10 * Length.INCH, 14_400);

  /** The dot of images and line widths. */
  public static final long PEL = Length.INCH / 144;

  /** Reads a unit base and its count, raising the exceptions that the caller's command has. */
  public static Units of(int baseCode, int perBase, Sense badBase, Sense badCount)
      throws IpdsException {
    long base = badBase.within(baseCode, 0, 1) == 0 ? 10 * Length.INCH : 100 * Length.MILLIMETRE;
    return new Units(base, badCount.within(perBase, 1, Short.MAX_VALUE));
  }

  /** Returns a count of these units as a {@link Length}. */
  public long length(long count) {
    return count * base / perBase;
  }

  /** Returns how many whole units a {@link Length} holds. */
  public long count(long length) {
    return length * perBase / base;
  }
}
