package platen.controller.symbol;

/**
 * The first of two MSI check digits. Encoding the result of {@link #append} with {@link Check#ADD}
 * or {@link Check#ADD_UNSEEN} adds the second, which is always IBM modulo 10.
 *
 * <p>The modulo 11 schemes weight the digits from the right, 2 to 7 for IBM and 2 to 9 for NCR.
 */
public enum MsiCheck {
  IBM_10,
  /** The remainder itself; 10 is an error. */
  NCR_11_REMAINDER,
  IBM_11_REMAINDER,
  /** Eleven less the remainder; 10 becomes 0. */
  NCR_11_COMPLEMENT,
  IBM_11_COMPLEMENT,
  /** Eleven less the remainder; 10 is an error. */
  NCR_11_COMPLEMENT_STRICT,
  IBM_11_COMPLEMENT_STRICT;

  private static final int IBM_TOP_WEIGHT = 7;
  private static final int NCR_TOP_WEIGHT = 9;

  /** Returns the digits followed by their check digit. */
  public String append(String digits) throws SymbolException {
    Require.size(Symbology.MSI.title(), digits.length(), Symbology.MAX_CHARACTERS);
    Require.digits(Symbology.MSI, digits);
    int check =
        switch (this) {
          case IBM_10 -> Math.floorMod(-doubledSum(digits), 10);
          case NCR_11_REMAINDER -> weightedSum(digits, NCR_TOP_WEIGHT) % 11;
          case IBM_11_REMAINDER -> weightedSum(digits, IBM_TOP_WEIGHT) % 11;
          case NCR_11_COMPLEMENT -> complement(digits, NCR_TOP_WEIGHT) % 10;
          case IBM_11_COMPLEMENT -> complement(digits, IBM_TOP_WEIGHT) % 10;
          case NCR_11_COMPLEMENT_STRICT -> complement(digits, NCR_TOP_WEIGHT);
          case IBM_11_COMPLEMENT_STRICT -> complement(digits, IBM_TOP_WEIGHT);
        };
    if (check == 10) {
      throw new SymbolException("MSI cannot hold " + digits + ": its modulo 11 check would be 10.");
    }
    return digits + check;
  }

  /** Luhn's sum: the last digit and every second before it count double, digit by digit. */
  static int doubledSum(String digits) {
    int sum = 0;
    for (int i = 0; i < digits.length(); i++) {
      int value = (digits.charAt(digits.length() - 1 - i) - '0') * (i % 2 == 0 ? 2 : 1);
      sum += value / 10 + value % 10;
    }
    return sum;
  }

  private static int complement(String digits, int topWeight) {
    return Math.floorMod(-weightedSum(digits, topWeight), 11);
  }

  private static int weightedSum(String digits, int topWeight) {
    int sum = 0;
    for (int i = 0; i < digits.length(); i++) {
      sum += (digits.charAt(digits.length() - 1 - i) - '0') * (2 + i % (topWeight - 1));
    }
    return sum;
  }
}
