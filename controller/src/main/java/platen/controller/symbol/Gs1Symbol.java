package platen.controller.symbol;

import platen.controller.raster.Bitmap;
import uk.org.okapibarcode.backend.Composite;
import uk.org.okapibarcode.backend.Composite.LinearEncoding;
import uk.org.okapibarcode.backend.DataBar14;
import uk.org.okapibarcode.backend.DataBarExpanded;
import uk.org.okapibarcode.backend.Symbol;

/**
 * GS1 symbols of several rows, at one dot a module and at their standard heights: the stacked kinds
 * of DataBar, and any kind under a composite component. Data is as for the like {@link Symbology}.
 */
public enum Gs1Symbol {
  EAN_8(Symbology.EAN_8, LinearEncoding.EAN, 55),
  EAN_13(Symbology.EAN_13, LinearEncoding.EAN, 69),
  UPC_A(Symbology.UPC_A, LinearEncoding.UPCA, 69),
  UPC_E(Symbology.UPC_E, LinearEncoding.UPCE, 69),
  DATABAR(Symbology.DATABAR, LinearEncoding.DATABAR_14, 33),
  DATABAR_TRUNCATED(Symbology.DATABAR, LinearEncoding.DATABAR_14, 13),
  DATABAR_STACKED(Symbology.DATABAR, LinearEncoding.DATABAR_14_STACK, 13),
  DATABAR_STACKED_OMNIDIRECTIONAL(Symbology.DATABAR, LinearEncoding.DATABAR_14_STACK_OMNI, 33),
  DATABAR_LIMITED(Symbology.DATABAR_LIMITED, LinearEncoding.DATABAR_LIMITED, 10),
  DATABAR_EXPANDED(Symbology.DATABAR_EXPANDED, LinearEncoding.DATABAR_EXPANDED, 34),
  DATABAR_EXPANDED_STACKED(Symbology.DATABAR_EXPANDED, LinearEncoding.DATABAR_EXPANDED_STACK, 34),
  GS1_128(Symbology.GS1_128, LinearEncoding.CODE_128, 32);

  private static final String COMPOSITE = "The GS1 composite component";
  private static final int MAX_COMPOSITE_DIGITS = 2361;

  // A row of DataBar Expanded is two guards around pairs of characters, each with a finder.
  private static final int GUARD_MODULES = 4;
  private static final int PAIR_MODULES = 49;
  private static final int MAX_PAIRS = 10;

  private final Symbology linear;
  private final LinearEncoding encoding;
  private final int rowHeight;

  Gs1Symbol(Symbology linear, LinearEncoding encoding, int rowHeight) {
    this.linear = linear;
    this.encoding = encoding;
    this.rowHeight = rowHeight;
  }

  /** Returns the human-readable text for the linear data. */
  public String text(String data) throws SymbolException {
    return linear.encode(data).text();
  }

  /**
   * Makes the symbol alone.
   *
   * @param maxModules the width at which Expanded Stacked begins a new row; other kinds ignore it
   */
  public Bitmap encode(String data, int maxModules) throws SymbolException {
    Symbol symbol;
    switch (this) {
      case DATABAR_STACKED -> symbol = new DataBar14(DataBar14.Mode.STACKED);
      case DATABAR_STACKED_OMNIDIRECTIONAL -> symbol = new DataBar14(DataBar14.Mode.OMNI);
      case DATABAR_EXPANDED_STACKED -> {
        DataBarExpanded expanded = new DataBarExpanded();
        expanded.setDataType(Symbol.DataType.ECI);
        expanded.setStacked(true);
        expanded.setPreferredColumns(pairs(maxModules, 1));
        symbol = expanded;
      }
      default -> {
        Bitmap modules = new Bitmap();
        new BarPainter(BarWidths.of(1, 1), rowHeight).paint(linear.encode(data), modules);
        return modules;
      }
    }
    symbol.setBarHeight(rowHeight);
    return Okapi.modules(Okapi.encode(linear.title(), symbol, content(data)));
  }

  /**
   * Makes the symbol under the smallest composite component that holds the extra GS1 fields.
   *
   * @param forceCcC whether to use the largest kind, CC-C, which only GS1-128 can carry
   */
  public Bitmap composite(String data, String extra, boolean forceCcC, int maxModules)
      throws SymbolException {
    Require.size(COMPOSITE, extra.length(), MAX_COMPOSITE_DIGITS);
    Composite symbol = new Composite();
    symbol.setSymbology(encoding);
    symbol.setDataType(Symbol.DataType.ECI);
    // Okapi's own check of the fields would refuse data that printers accept.
    symbol.setLinearDataType(Symbol.DataType.ECI);
    symbol.setLinearContent(Okapi.escaped(content(data)));
    symbol.setBarHeight(rowHeight);
    symbol.setGuardPatternExtraHeight(0);
    symbol.setPreferredColumns(pairs(maxModules, 2));
    symbol.setPreferredMode(forceCcC ? Composite.CompositeMode.CC_C : Composite.CompositeMode.CC_A);
    return Okapi.modules(Okapi.encode(COMPOSITE, symbol, Gs1.fields(COMPOSITE, extra)));
  }

  /** Checks the data, and returns it in the form that Okapi's encoder takes. */
  private String content(String data) throws SymbolException {
    String text = text(data);
    return switch (linear) {
      case DATABAR, DATABAR_LIMITED -> Gs1.itemNumber(linear, data);
      case DATABAR_EXPANDED -> Gs1.fields(linear.title(), data);
      case GS1_128 -> Symbology.FNC1 + Gs1.fields(linear.title(), data);
      default -> text.substring(0, text.length() - 1);
    };
  }

  private static int pairs(int maxModules, int least) {
    return Math.max(least, Math.min(MAX_PAIRS, (maxModules - GUARD_MODULES) / PAIR_MODULES));
  }
}
