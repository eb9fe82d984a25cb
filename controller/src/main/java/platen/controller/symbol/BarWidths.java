package platen.controller.symbol;

/**
 * The widths of bars and spaces, in dots of the caller's grid.
 *
 * <p>Codes built of modules (EAN, UPC, Code 93, Code 128, DataBar) take {@code narrowBar} as the
 * module, and add {@code narrowSpace - narrowBar} once to each space. Postal codes use the two
 * narrow widths alone.
 *
 * @param gap the space between the characters of a discrete code such as Code 39
 */
public record BarWidths(int narrowBar, int wideBar, int narrowSpace, int wideSpace, int gap) {
  /** Spaces as wide as bars, and a narrow gap. */
  public static BarWidths of(int narrow, int wide) {
    return new BarWidths(narrow, wide, narrow, wide, narrow);
  }
}
