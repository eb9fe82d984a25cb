package platen.controller.language.escpos;

import static platen.controller.language.escpos.Rig.gs;
import static platen.controller.testing.Bytes.ESC;
import static platen.controller.testing.Bytes.GS;
import static platen.controller.testing.Bytes.repeat;
import static platen.controller.testing.Bytes.u16;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Locale;
import platen.controller.testing.Bytes;

/** Builds examples/receipt.prn: a bakery's receipt for 80 mm paper, with a logo of wheat ears. */
final class ExampleReceipt {
  static final String NUMBER = "0417-002358";
  static final String LINK = "https://example.org/r/0417-002358";

  private static final int COLUMNS = 48;
  private static final int LOGO = 192;
  private static final int WINDOWS_1252 = 16;

  private record Item(int count, String name, int cents) {}

  private static final List<Item> ITEMS =
      List.of(
          new Item(2, "Baguette tradition", 140),
          new Item(4, "Croissant au beurre", 135),
          new Item(1, "Pain de campagne tranché", 460),
          new Item(2, "Éclair au café", 320),
          new Item(1, "Tarte à la crème brûlée", 450));

  private ExampleReceipt() {}

  static byte[] job() {
    int total = ITEMS.stream().mapToInt(item -> item.count * item.cents).sum();
    int tax = total - Math.round(total / 1.055f);
    return Bytes.of(
        Bytes.of(ESC, '@', ESC, 't', WINDOWS_1252, GS, 'b', 1, ESC, 'a', 1, logo(), ESC, 'J', 14),
        Bytes.of(GS, '!', 0x11, bold(line("Au Pain d'Exemple")), GS, '!', 0),
        line("Boulangerie · Pâtisserie · Café"),
        small("Ouvert tous les jours de 7 h à 19 h"),
        Bytes.of(ESC, 'J', 10, ESC, 'a', 0),
        row("Ticket " + NUMBER, "Caisse 2 · 08:42"),
        rule(),
        ITEMS.stream().map(ExampleReceipt::itemRow).toArray(),
        rule(),
        Bytes.of(GS, '!', 0x11, bold(row("TOTAL", euros(total), COLUMNS / 2)), GS, '!', 0),
        row("dont TVA 5,5 %", euros(tax)),
        row("Espèces", euros(3000)),
        row("Rendu", euros(3000 - total)),
        Bytes.of(ESC, 'J', 14, ESC, 'a', 1),
        Bytes.of(GS, 'B', 1, line("  Encore 2 achats : la baguette est offerte  "), GS, 'B', 0),
        Bytes.of(ESC, 'J', 14, gs('k', 49, 67, 5), gs('k', 49, 69, 49)),
        Bytes.of(gs('k', 49, 80, 48, LINK), gs('k', 49, 81, 48), ESC, 'J', 18),
        small("Votre ticket en ligne"),
        Bytes.of(ESC, 'J', 6, GS, 'h', 56, GS, 'w', 2, GS, 'H', 2, GS, 'f', 1),
        Bytes.of(GS, 'k', 73, NUMBER.length() + 2, "{B", NUMBER, ESC, 'J', 14),
        Bytes.of(ESC, '-', 2, line("Merci et à bientôt !"), ESC, '-', 0),
        Bytes.of(GS, 'V', 65, 40));
  }

  private static byte[] itemRow(Item item) {
    return row(item.count + " × " + item.name, euros(item.count * item.cents));
  }

  private static String euros(int cents) {
    return String.format(Locale.ROOT, "%d,%02d €", cents / 100, cents % 100);
  }

  private static byte[] row(String left, String right) {
    return row(left, right, COLUMNS);
  }

  private static byte[] row(String left, String right, int columns) {
    return line(left + " ".repeat(columns - left.length() - right.length()) + right);
  }

  private static byte[] rule() {
    return Bytes.of(ESC, 't', 0, repeat(COLUMNS, 0xC4), ESC, 'J', 24, ESC, 't', WINDOWS_1252);
  }

  private static byte[] bold(byte[] text) {
    return Bytes.of(ESC, 'E', 1, text, ESC, 'E', 0);
  }

  private static byte[] small(String text) {
    return Bytes.of(ESC, 'M', 1, line(text), ESC, 'M', 0);
  }

  private static byte[] line(String text) {
    return (text + "\n").getBytes(Charset.forName("windows-1252"));
  }

  private static byte[] logo() {
    byte[] rows = new byte[LOGO * LOGO / Byte.SIZE];
    for (int i = 0; i < LOGO * LOGO; i++) {
      int column = i % LOGO;
      int row = i / LOGO;
      if (isInk(column + 0.5 - LOGO / 2.0, LOGO / 2.0 - row - 0.5)) {
        rows[i / Byte.SIZE] |= (byte) (0x80 >> (i % Byte.SIZE));
      }
    }
    return Bytes.of(GS, "v0", 0, u16(LOGO / Byte.SIZE), u16(LOGO), rows);
  }

  /** Two rings round three ears that cross below the centre; {@code y} points up. */
  private static boolean isInk(double x, double y) {
    double radius = StrictMath.hypot(x, y);
    if (radius > 80) {
      return (radius > 88 && radius < 95) || (radius > 82 && radius < 84);
    }
    double across = Math.abs(x);
    double up = y + 48;
    return isEar(across, up, 48) || isEar(turnX(across, up, 0.55), turnY(across, up, 0.55), 42);
  }

  /** An upright stalk with pairs of grains from {@code first} up, and one grain at its tip. */
  private static boolean isEar(double x, double y, double first) {
    double side = Math.abs(x);
    for (int pair = 0; pair < 4; pair++) {
      double up = y - first - 14 * pair;
      if (isGrain(turnX(side - 2, up, 0.6), turnY(side - 2, up, 0.6))) {
        return true;
      }
    }
    return isGrain(x, y - first - 52) || (side < 1.4 && y > -22 && y < first + 54);
  }

  /** A pointed oval that stands on the origin. */
  private static boolean isGrain(double x, double y) {
    return Math.abs(x) < 4 * (1 - (y - 10) * (y - 10) / 100);
  }

  private static double turnX(double x, double y, double angle) {
    return x * StrictMath.cos(angle) - y * StrictMath.sin(angle);
  }

  private static double turnY(double x, double y, double angle) {
    return x * StrictMath.sin(angle) + y * StrictMath.cos(angle);
  }
}
