package platen.controller.symbol;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import platen.controller.raster.Bitmap;
import uk.org.okapibarcode.backend.DataMatrix;
import uk.org.okapibarcode.backend.Symbol;

/**
 * The shape of a Data Matrix (ECC 200) symbol.
 *
 * @param rectangular whether the symbol is wider than it is high
 * @param columns modules across, or 0 for the fewest that hold the data
 * @param rows modules down, or 0 likewise
 */
public record DataMatrixSymbol(boolean rectangular, int columns, int rows) {
  private static final int MAX_DIGITS = 3116;

  private record Size(int columns, int rows) {}

  /** Every size, in the order in which Okapi numbers them. */
  private static final List<Size> SIZES = sizes();

  /** Makes the symbol at one dot a module, without its quiet zone. */
  public Bitmap encode(byte[] data) throws SymbolException {
    return smallest(Okapi.values(data), Symbol.DataType.ECI);
  }

  /** Makes a GS1 symbol, which begins with FNC1, from fields that GS separates. */
  public Bitmap encodeGs1(byte[] data) throws SymbolException {
    return smallest(Okapi.gs1Values(data), Symbol.DataType.GS1);
  }

  private Bitmap smallest(int[] values, Symbol.DataType type) throws SymbolException {
    Require.size("Data Matrix", values.length, MAX_DIGITS);
    if (columns == 0 && rows == 0) {
      return make(values, type, 0, "Data Matrix");
    }
    SymbolException refusal =
        new SymbolException("Data Matrix has no size of " + columns + " by " + rows + " modules.");
    for (Size size : SIZES) {
      if (allows(size)) {
        try {
          String title = "Data Matrix of " + size.columns() + " by " + size.rows() + " modules";
          return make(values, type, SIZES.indexOf(size) + 1, title);
        } catch (SymbolException tooSmall) {
          refusal = tooSmall;
        }
      }
    }
    throw refusal;
  }

  private boolean allows(Size size) {
    return rectangular == (size.columns() != size.rows())
        && (columns == 0 || columns == size.columns())
        && (rows == 0 || rows == size.rows());
  }

  private Bitmap make(int[] values, Symbol.DataType type, int sizeNumber, String title)
      throws SymbolException {
    DataMatrix symbol =
        new DataMatrix() {
          @Override
          protected void eciProcess() {
            eciMode = Okapi.PLAIN_BYTES;
            inputData = values;
            inputDataType = type;
          }
        };
    symbol.setForceMode(
        rectangular ? DataMatrix.ForceMode.RECTANGULAR : DataMatrix.ForceMode.SQUARE);
    if (sizeNumber > 0) {
      symbol.setPreferredSize(sizeNumber);
    }
    Bitmap modules = Okapi.modules(Okapi.encode(title, symbol, Okapi.BYTES_FOLLOW));
    if (!allows(new Size(modules.width(), modules.height()))) {
      throw Okapi.tooLong(title);
    }
    return modules;
  }

  private static List<Size> sizes() {
    List<Size> sizes = new ArrayList<>();
    int[] squares = {
      10, 12, 14, 16, 18, 20, 22, 24, 26, 32, 36, 40, 44, 48, 52, 64, 72, 80, 88, 96, 104, 120, 132,
      144
    };
    for (int side : squares) {
      sizes.add(new Size(side, side));
    }
    Collections.addAll(sizes, new Size(18, 8), new Size(32, 8), new Size(26, 12));
    Collections.addAll(sizes, new Size(36, 12), new Size(36, 16), new Size(48, 16));
    return List.copyOf(sizes);
  }
}
