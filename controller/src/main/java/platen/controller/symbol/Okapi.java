package platen.controller.symbol;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import platen.controller.raster.Bitmap;
import uk.org.okapibarcode.backend.OkapiInputException;
import uk.org.okapibarcode.backend.Symbol;
import uk.org.okapibarcode.graphics.Rectangle;

/** Runs OkapiBarcode's encoders, and reads back their geometry and their failures. */
final class Okapi {
  /** The interpretation for which Okapi writes no ECI header, so that bytes stay bytes. */
  static final int PLAIN_BYTES = 3;

  /**
   * Content for an encoder that overrides {@code eciProcess} to supply bytes. Passed as text, they
   * would be searched for Okapi's escape sequences.
   */
  static final String BYTES_FOLLOW = "-";

  private static final int FNC1_VALUE = -1;
  private static final int GROUP_SEPARATOR = 0x1D;
  private static final Pattern ESCAPE = Pattern.compile("\\\\<FNC[1-4]>");
  private static final Pattern TOO_LONG = Pattern.compile("(?i)too (long|many|much|large|big)");

  private Okapi() {}

  static <S extends Symbol> S encode(String title, S symbol, String data) throws SymbolException {
    Matcher escape = ESCAPE.matcher(data);
    if (escape.find()) {
      throw new SymbolException(title + " cannot hold the text " + escape.group() + ".");
    }
    try {
      symbol.setContent(escaped(data));
      return symbol;
    } catch (OkapiInputException refusal) {
      String reason = String.valueOf(refusal.getMessage());
      throw TOO_LONG.matcher(reason).find()
          ? tooLong(title)
          : new SymbolException(title + " cannot hold the data (" + reason + ").");
    } catch (RuntimeException | AssertionError overrun) {
      // Some encoders meet too much data by running off the end of an array.
      throw new SymbolException(title + " cannot hold the data.");
    }
  }

  static SymbolException tooLong(String title) {
    return new SymbolException(title + " has no room for this much data.");
  }

  /** Spells the function characters as Okapi wants them. */
  static String escaped(String data) {
    String result = data;
    for (int n = 0; n < 4; n++) {
      result = result.replace(Character.toString(Symbology.FNC1 + n), "\\<FNC" + (n + 1) + ">");
    }
    return result;
  }

  static int[] values(byte[] data) {
    int[] values = new int[data.length];
    Arrays.setAll(values, i -> Byte.toUnsignedInt(data[i]));
    return values;
  }

  /** As {@link #values}, with each GS as the FNC1 that separates GS1 fields. */
  static int[] gs1Values(byte[] data) {
    return Arrays.stream(values(data)).map(v -> v == GROUP_SEPARATOR ? FNC1_VALUE : v).toArray();
  }

  /** Returns a figure that an encoder tells only in its log. */
  static int figure(Symbol symbol, String label) {
    String log = symbol.getEncodeInfo();
    int start = log.indexOf(label + ": ") + label.length() + 2;
    return Integer.parseInt(log, start, log.indexOf('\n', start), 10);
  }

  /** Returns the widths of a one-row symbol's bars and spaces, from the first bar to the last. */
  static int[] runs(Symbol symbol) {
    int[] runs = new int[2 * symbol.getRectangles().size()];
    int last = 0;
    double end = symbol.getRectangles().get(0).x;
    for (Rectangle bar : symbol.getRectangles()) {
      if (bar.x > end) {
        runs[last + 1] = (int) (bar.x - end);
        last += 2;
      }
      runs[last] += (int) bar.width;
      end = bar.x + bar.width;
    }
    return Arrays.copyOf(runs, last + 1);
  }

  /** Returns the symbol at one dot a module, without blank columns at its sides. */
  static Bitmap modules(Symbol symbol) {
    List<Rectangle> blocks = symbol.getRectangles();
    int left = blocks.stream().mapToInt(block -> (int) block.x).min().orElse(0);
    Bitmap modules =
        new Bitmap(
            blocks.stream().mapToInt(block -> (int) (block.x + block.width)).max().orElse(0) - left,
            blocks.stream().mapToInt(block -> (int) (block.y + block.height)).max().orElse(0));
    for (Rectangle block : blocks) {
      modules.fill((int) block.x - left, (int) block.y, (int) block.width, (int) block.height);
    }
    return modules;
  }
}
