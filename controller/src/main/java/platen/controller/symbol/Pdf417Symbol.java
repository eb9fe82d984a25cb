package platen.controller.symbol;

import java.util.List;
import platen.controller.raster.Bitmap;
import uk.org.okapibarcode.backend.Pdf417;

/**
 * The shape of a PDF417 symbol.
 *
 * @param columns data columns, 1 to 30, or 0 to choose
 * @param rows 3 to 90, or 0 to choose
 * @param truncated whether to leave out the right row indicator and the stop pattern
 * @param maxModules the width that chosen columns keep within where they can
 */
public record Pdf417Symbol(int columns, int rows, boolean truncated, int maxModules) {
  private static final String TITLE = "PDF417";
  private static final int MAX_DIGITS = 2710;
  private static final int MAX_WORDS = 928;
  private static final int MAX_COLUMNS = 30;
  private static final int MIN_ROWS = 3;
  private static final int MAX_ROWS = 90;
  private static final int MODULES_PER_WORD = 17;
  private static final int FRAME_MODULES = 69;
  private static final int TRUNCATED_FRAME_MODULES = 35;

  /** The most correction words asked for that levels 1 to 7 answer, as tills reckon it. */
  private static final List<Integer> LEVEL_LIMITS = List.of(3, 10, 20, 45, 100, 200, 400);

  /** Makes the symbol at a level from 0 to 8, one dot a module across and one dot a row down. */
  public Bitmap encode(byte[] data, int level) throws SymbolException {
    Require.range("The PDF417 error correction level", level, 0, 8);
    Require.range("The number of PDF417 columns", columns, 0, MAX_COLUMNS);
    if (rows != 0) {
      Require.range("The number of PDF417 rows", rows, MIN_ROWS, MAX_ROWS);
    }
    int words = 1 + dataWords(data) + (2 << level);
    int across = columns == 0 ? chooseColumns(words) : columns;
    if (!holds(across, words)) {
      throw new SymbolException(
          "PDF417 needs " + words + " code words at level " + level + ", more than fit its shape.");
    }
    Pdf417 symbol = encoder(data, level, across);
    symbol.setRows(rowsFor(across, words));
    symbol.setMode(truncated ? Pdf417.Mode.TRUNCATED : Pdf417.Mode.NORMAL);
    return Okapi.modules(Okapi.encode(TITLE, symbol, Okapi.BYTES_FOLLOW));
  }

  /** Returns the level whose correction words come to about {@code percent} of the data's. */
  public static int levelForRatio(byte[] data, int percent) throws SymbolException {
    long wanted = ((long) dataWords(data) * percent + 50) / 100;
    return 1 + (int) LEVEL_LIMITS.stream().filter(limit -> wanted > limit).count();
  }

  private int chooseColumns(int words) {
    int frame = truncated ? TRUNCATED_FRAME_MODULES : FRAME_MODULES;
    int widest = Math.min(MAX_COLUMNS, (maxModules - frame) / MODULES_PER_WORD);
    int shapely = (int) Math.round(Math.sqrt(words / 3.0));
    int first = rows == 0 ? Math.max(1, Math.min(shapely, widest)) : 1;
    for (int across = first; across <= widest; across++) {
      if (holds(across, words)) {
        return across;
      }
    }
    int narrowest = 1;
    while (narrowest < MAX_COLUMNS && !holds(narrowest, words)) {
      narrowest++;
    }
    return narrowest;
  }

  private int rowsFor(int across, int words) {
    return rows == 0 ? Math.max(MIN_ROWS, (words + across - 1) / across) : rows;
  }

  private boolean holds(int across, int words) {
    int down = rowsFor(across, words);
    return down <= MAX_ROWS && across * down >= words && across * down <= MAX_WORDS;
  }

  private static int dataWords(byte[] data) throws SymbolException {
    Require.size(TITLE, data.length, MAX_DIGITS);
    // Sixteen columns divide the largest symbol evenly, so whatever can fit does.
    Pdf417 trial = Okapi.encode(TITLE, encoder(data, 0, 16), Okapi.BYTES_FOLLOW);
    return Okapi.figure(trial, "Data Codewords");
  }

  private static Pdf417 encoder(byte[] data, int level, int across) {
    Pdf417 symbol =
        new Pdf417() {
          @Override
          protected void eciProcess() {
            eciMode = Okapi.PLAIN_BYTES;
            inputData = Okapi.values(data);
          }
        };
    symbol.setBarHeight(1);
    symbol.setPreferredEccLevel(level);
    symbol.setDataColumns(across);
    return symbol;
  }
}
