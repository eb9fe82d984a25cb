package platen.controller.symbol;

import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import platen.controller.raster.Bitmap;
import uk.org.okapibarcode.backend.MaxiCode;
import uk.org.okapibarcode.graphics.Circle;
import uk.org.okapibarcode.graphics.Hexagon;

/** MaxiCode, which has one size, about 26 by 25 mm, and so is drawn straight to a dot grid. */
public final class MaxiCodeSymbol {
  private static final String TITLE = "MaxiCode";
  private static final int MAX_CHARACTERS = 160;

  // Okapi sets hexagons 2.46 of its units apart, and ISO/IEC 16023 sets them 0.88 mm apart.
  private static final double INCHES_PER_UNIT = 0.88 / 25.4 / 2.46;
  private static final double HEXAGON_HALF_WIDTH = 1.1;
  private static final double TAN_30 = Math.tan(Math.PI / 6);
  private static final double HEXAGON_RADIUS = 2 * HEXAGON_HALF_WIDTH * TAN_30;

  /**
   * An optional format header, then postal code, country and class of service, each ended by GS.
   */
  private static final Pattern CARRIER_MESSAGE =
      Pattern.compile(
          "(\\[\\)>\\x1E01\\x1D\\d\\d|)([0-9A-Z ]{1,9})\\x1D(\\d{1,3})\\x1D(\\d{1,3})(?:\\x1D(.*))?",
          Pattern.DOTALL);

  private final Bitmap dots;
  private final double scale;

  private MaxiCodeSymbol(MaxiCode symbol, int dotsPerInch) {
    scale = INCHES_PER_UNIT * dotsPerInch;
    dots = new Bitmap(toDots(symbol.getWidth()), toDots(symbol.getHeight()));
    symbol.getHexagons().forEach(this::drawHexagon);
    symbol.getTarget().forEach(this::invertDisc);
  }

  /**
   * Draws a symbol on a square grid.
   *
   * @param mode 2 (numeric postal code) or 3 (alphanumeric) for a carrier's message, which begins
   *     with postal code, country and class of service, each ended by GS; 4, 5 or 6 for any data
   */
  public static Bitmap encode(byte[] data, int mode, int dotsPerInch) throws SymbolException {
    Require.size(TITLE, data.length, MAX_CHARACTERS);
    Require.range("The MaxiCode mode", mode, 2, 6);
    Require.range("The dots an inch for MaxiCode", dotsPerInch, 100, 1440);
    String text = new String(data, StandardCharsets.ISO_8859_1);
    MaxiCode symbol = new MaxiCode(mode);
    if (mode <= 3) {
      Matcher message = CARRIER_MESSAGE.matcher(text);
      if (!message.matches() || !message.group(2).matches(mode == 2 ? "\\d+" : ".{1,6}")) {
        throw new SymbolException(
            "MaxiCode mode "
                + mode
                + " must begin with postal code, country and class of service.");
      }
      symbol.setPrimary(
          String.format(
              Locale.ROOT,
              "%-9s%03d%03d",
              message.group(2),
              Integer.parseInt(message.group(3)),
              Integer.parseInt(message.group(4))));
      symbol.setEmptyContentAllowed(true);
      text = message.replaceFirst("$1$5");
    }
    return new MaxiCodeSymbol(Okapi.encode(TITLE, symbol, text), dotsPerInch).dots;
  }

  private void drawHexagon(Hexagon hexagon) {
    int bottom = toDots(hexagon.centreY + HEXAGON_RADIUS);
    for (int y = toDots(hexagon.centreY - HEXAGON_RADIUS); y < bottom; y++) {
      double fromTip = HEXAGON_RADIUS - Math.abs(toUnits(y) - hexagon.centreY);
      double half = Math.min(HEXAGON_HALF_WIDTH, fromTip / TAN_30);
      int left = toDots(hexagon.centreX - half);
      dots.fill(left, y, toDots(hexagon.centreX + half) - left, 1);
    }
  }

  /** Nested discs, each inverted, leave the rings of the bull's-eye. */
  private void invertDisc(Circle disc) {
    for (int y = toDots(disc.centreY - disc.radius); y < toDots(disc.centreY + disc.radius); y++) {
      double rise = toUnits(y) - disc.centreY;
      double half = Math.sqrt(Math.max(0, disc.radius * disc.radius - rise * rise));
      int left = toDots(disc.centreX - half);
      dots.invert(left, y, toDots(disc.centreX + half) - left, 1);
    }
  }

  private int toDots(double units) {
    return (int) Math.round(units * scale);
  }

  private double toUnits(int row) {
    return (row + 0.5) / scale;
  }
}
