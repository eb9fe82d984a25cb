package platen.controller.symbol;

import uk.org.okapibarcode.backend.Code128;

/** Builds Code 128 from the very code sets, shifts and function characters that a host names. */
public final class Code128Builder {
  /** A has control codes and capitals, B has printable ASCII, and C has pairs of digits. */
  public enum CodeSet {
    A(103, 101),
    B(104, 100),
    C(105, 99);

    private final int start;
    private final int latch;

    CodeSet(int start, int latch) {
      this.start = start;
      this.latch = latch;
    }
  }

  private static final int FNC3_VALUE = 96;
  private static final int FNC2_VALUE = 97;
  private static final int SHIFT_VALUE = 98;
  private static final int FNC1_VALUE = 102;
  private static final int STOP_VALUE = 106;
  private static final int MODULUS = 103;

  private final StringBuilder pattern = new StringBuilder();
  private final StringBuilder caption = new StringBuilder();
  private CodeSet set;
  private boolean shifted;
  private int count;
  private int checksum;

  public Code128Builder(CodeSet start) {
    set = start;
    checksum = start.start;
    pattern.append(Patterns.of(start.start));
  }

  /** Returns the code set that the next character will be taken from. */
  public CodeSet codeSet() {
    if (shifted) {
      return set == CodeSet.A ? CodeSet.B : CodeSet.A;
    }
    return set;
  }

  /** Changes the code set. Selecting the current one adds nothing. */
  public Code128Builder select(CodeSet next) throws SymbolException {
    requireNoShift();
    if (next != set) {
      append(next.latch);
      set = next;
    }
    return this;
  }

  /** Takes the next character from set B while in set A, or the reverse. */
  public Code128Builder shift() throws SymbolException {
    requireNoShift();
    if (set == CodeSet.C) {
      throw new SymbolException("Code 128 set C has no shift, character " + (count + 1) + ".");
    }
    append(SHIFT_VALUE);
    shifted = true;
    return this;
  }

  /**
   * Adds {@link Symbology#FNC1} to {@link Symbology#FNC4}, an ASCII code in sets A and B, or a
   * number from 0 to 99 in set C. Function and control characters show as spaces in the caption.
   */
  public Code128Builder add(int character) throws SymbolException {
    CodeSet from = codeSet();
    int value = valueOf(character, from);
    if (value < 0) {
      throw Require.badCharacter("Code 128 set " + from, character, count);
    }
    append(value);
    shifted = false;
    if (from == CodeSet.C && !isFunction(character)) {
      caption.append(value / 10).append(value % 10);
    } else {
      caption.append(shown((char) character));
    }
    return this;
  }

  /** Ends the symbol with its check and stop characters. */
  public BarCode build() throws SymbolException {
    requireNoShift();
    Require.size(Symbology.CODE_128.title(), count, Symbology.MAX_CHARACTERS);
    String whole = pattern + Patterns.of(checksum % MODULUS) + Patterns.of(STOP_VALUE);
    return new BarCode(BarCode.modules(whole), caption.toString());
  }

  static boolean isFunction(int character) {
    return character >= Symbology.FNC1 && character <= Symbology.FNC4;
  }

  static char shown(char character) {
    return isFunction(character) || Character.isISOControl(character) ? ' ' : character;
  }

  /** Returns the symbol value of a character, or a negative number if the set lacks it. */
  private static int valueOf(int character, CodeSet from) {
    if (character == Symbology.FNC1) {
      return FNC1_VALUE;
    }
    if (from == CodeSet.C) {
      return character < 100 ? character : -1;
    }
    int lowest = from == CodeSet.A ? 0 : ' ';
    return switch (character) {
      case Symbology.FNC2 -> FNC2_VALUE;
      case Symbology.FNC3 -> FNC3_VALUE;
      case Symbology.FNC4 -> from.latch; // A set has no need of a latch to itself.
      default ->
          character >= lowest && character < lowest + 96 ? Math.floorMod(character - ' ', 96) : -1;
    };
  }

  private void requireNoShift() throws SymbolException {
    if (shifted) {
      throw new SymbolException("Code 128 needs data after the shift, character " + count + ".");
    }
  }

  private void append(int value) throws SymbolException {
    Require.size(Symbology.CODE_128.title(), count + 1, Symbology.MAX_CHARACTERS);
    count++;
    checksum += count * value;
    pattern.append(Patterns.of(value));
  }

  /** Okapi shows its table of patterns only to subclasses. */
  private static final class Patterns extends Code128 {
    static String of(int value) {
      return CODE128_TABLE[value];
    }
  }
}
