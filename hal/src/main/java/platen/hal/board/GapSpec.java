package platen.hal.board;

import platen.hal.config.Section;

/**
 * The adjustable gap between head and platen. The home switch is at the widest.
 *
 * @param usual the gap at power-on
 * @param flightPerMillimetre how much longer a needle flies for each millimetre more
 */
public record GapSpec(long narrowest, long usual, long widest, long flightPerMillimetre) {
  /** Stands for a head that does not move. */
  static final GapSpec FIXED = new GapSpec(0, 0, 0, 0);

  static GapSpec read(Section gap) {
    long narrowest = gap.length("narrowest", 0.05, 3);
    long usual = gap.length("usual", 0.05, 3);
    long widest = gap.length("widest", 0.05, 3);
    gap.require(
        narrowest <= usual && usual <= widest, "usual", "must lie from narrowest to widest.");
    return new GapSpec(narrowest, usual, widest, gap.duration("flight_per_mm_us", 0, 300));
  }
}
