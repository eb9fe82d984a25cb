package platen.sim.impact;

/** How amounts of ribbon ink look on paper. Every value here is assumed. */
final class Inks {
  /** The amount in the middle of one dot. */
  static final int ONE_DOT = 40;

  /** More than this looks no darker. */
  static final int MOST = 127;

  private static final int PAPER = 0xFCFBF5;
  private static final int BLACK = 0x141420;
  private static final int[] CYAN_MAGENTA_YELLOW = {0x0098D8, 0xE02888, 0xFFE020};
  // How much of the full shade one dot gives.
  private static final double FIRST_STRIKE = 0.84;
  private static final int GREYS = 16;
  private static final int TINTS = 6;

  private final byte[] greys = new byte[MOST + 1];
  private final byte[] tints = new byte[MOST + 1];

  Inks() {
    for (int amount = 0; amount <= MOST; amount++) {
      double shade = 1 - Math.pow(1 - FIRST_STRIKE, (double) amount / ONE_DOT);
      greys[amount] = (byte) Math.round(shade * (GREYS - 1));
      tints[amount] = (byte) Math.round(shade * (TINTS - 1));
    }
  }

  /** Returns the greys, and then the mixtures of the three colours if they are wanted. */
  static int[] palette(boolean coloured) {
    int[] palette = new int[GREYS + (coloured ? TINTS * TINTS * TINTS : 0)];
    for (int grey = 0; grey < GREYS; grey++) {
      palette[grey] = filter(PAPER, BLACK, grey / (GREYS - 1.0));
    }
    for (int index = GREYS; index < palette.length; index++) {
      palette[index] = PAPER;
      int mixture = index - GREYS;
      for (int ink : CYAN_MAGENTA_YELLOW) {
        palette[index] = filter(palette[index], ink, mixture % TINTS / (TINTS - 1.0));
        mixture /= TINTS;
      }
    }
    return palette;
  }

  byte grey(int black) {
    return greys[black];
  }

  /** Returns the place in the palette of a mixture. Black among colours counts as all three. */
  byte mix(int black, int cyan, int magenta, int yellow) {
    if (cyan + magenta + yellow == 0 || black >= ONE_DOT) {
      return greys[black];
    }
    return (byte)
        (GREYS
            + tint(cyan + black)
            + TINTS * (tint(magenta + black) + TINTS * tint(yellow + black)));
  }

  private int tint(int amount) {
    return tints[Math.min(MOST, amount)];
  }

  /** Ink takes light away, so each layer multiplies what is under it. */
  private static int filter(int under, int ink, double share) {
    int colour = 0;
    for (int shift = 0; shift < 24; shift += Byte.SIZE) {
      double passed = 1 - share * (1 - (ink >> shift & 0xFF) / 255.0);
      colour |= (int) Math.round((under >> shift & 0xFF) * passed) << shift;
    }
    return colour;
  }
}
