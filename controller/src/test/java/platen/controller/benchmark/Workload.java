package platen.controller.benchmark;

import static platen.controller.testing.Bytes.ESC;
import static platen.controller.testing.Bytes.FF;
import static platen.controller.testing.Bytes.GS;
import static platen.controller.testing.Bytes.repeat;
import static platen.controller.testing.Bytes.u16;

import java.io.ByteArrayOutputStream;
import java.util.List;
import java.util.Locale;
import platen.controller.raster.Bitmap;
import platen.controller.testing.Bytes;
import platen.controller.testing.Receipts;
import platen.hal.board.Profile;
import platen.hal.unit.Length;

/** A kind of job, made to fill the line of whichever board prints it. */
enum Workload {
  RECEIPT,
  LONG_RECEIPT,
  SOLID_BLACK,
  DITHERED_PICTURE,
  TEXT,
  FORM,
  GRAPHICS;

  private static final int PICTURE_ROWS = 800;
  private static final int GRAPHICS_BANDS = 30;
  private static final String PANGRAM =
      "The quick brown fox jumps over the lazy dog 0123456789 ABCDEFGHIJKLMNOPQRSTUVW";
  private static final List<String> GOODS =
      List.of("Lemonade, large", "Rye bread", "Goat's cheese 200 g", "Apples", "Dark chocolate");

  static List<Workload> of(Profile profile) {
    return profile.thermal()
        ? List.of(RECEIPT, LONG_RECEIPT, SOLID_BLACK, DITHERED_PICTURE)
        : List.of(TEXT, FORM, GRAPHICS);
  }

  String label() {
    return name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }

  /** Returns ESC/POS for a thermal board, and what ESC/P and PPDS share for an impact one. */
  byte[] job(Profile profile) {
    int dots = (int) Length.nearest(profile.lineWidth() * 8, Length.MILLIMETRE);
    return switch (this) {
      case RECEIPT -> receipt(dots / 12, 20);
      case LONG_RECEIPT -> receipt(dots / 12, 600);
      case SOLID_BLACK ->
          Bytes.of(Receipts.raster(Receipts.solid(dots, PICTURE_ROWS)), Receipts.CUT);
      case DITHERED_PICTURE ->
          Bytes.of(Receipts.raster(dithered(dots, PICTURE_ROWS)), Receipts.CUT);
      case TEXT -> Bytes.of(repeat(55, PANGRAM, "\r\n"), FF);
      case FORM -> form();
      case GRAPHICS -> graphics(dithered(960, 8 * GRAPHICS_BANDS));
    };
  }

  private static byte[] receipt(int columns, int count) {
    StringBuilder items = new StringBuilder();
    for (int i = 0; i < count; i++) {
      items.append(line(GOODS.get(i % GOODS.size()), price(i), columns)).append('\n');
    }
    String rule = "-".repeat(columns) + "\n";
    return Bytes.of(
        Bytes.of(ESC, 'a', 1, GS, '!', 0x11, "CORNER SHOP\n", GS, '!', 0, "12 Market Street\n"),
        Bytes.of(ESC, 'a', 0, rule, items.toString(), rule),
        Bytes.of(ESC, 'E', 1, line("TOTAL", "187.40", columns), "\n", ESC, 'E', 0),
        Bytes.of(ESC, 'a', 1, "Thank you\n", ESC, 'a', 0, Receipts.CUT));
  }

  /** An invoice: short lines, wide gaps and blank stretches. */
  private static byte[] form() {
    StringBuilder text = new StringBuilder(line("Corner Shop", "INVOICE 2041", 78));
    text.append("\r\n12 Market Street\r\nNorthtown\r\n\n\n\n")
        .append("-".repeat(78))
        .append("\r\n");
    for (int i = 0; i < 20; i++) {
      text.append(line((i + 1) + "  " + GOODS.get(i % GOODS.size()), price(i), 78)).append("\r\n");
    }
    text.append("-".repeat(78)).append("\r\n\n").append(line("", "Total 187.40", 78));
    return Bytes.of(text.toString(), "\r\n", FF);
  }

  /** Bands of eight dots at 120 dots an inch. */
  private static byte[] graphics(Bitmap picture) {
    ByteArrayOutputStream job = new ByteArrayOutputStream();
    for (int top = 0; top < picture.height(); top += 8) {
      job.writeBytes(Bytes.of(ESC, 'L', u16(picture.width())));
      for (int x = 0; x < picture.width(); x++) {
        int column = 0;
        for (int y = top; y < top + 8; y++) {
          column = column << 1 | (picture.get(x, y) ? 1 : 0);
        }
        job.write(column);
      }
      job.writeBytes(Bytes.of("\r", ESC, 'J', 24));
    }
    job.write(FF);
    return job.toByteArray();
  }

  /** Soft hills of every grey, with each dot's error passed on to the right and down. */
  private static Bitmap dithered(int width, int height) {
    Bitmap picture = new Bitmap(width, height);
    double[] errors = new double[width + 1];
    for (int y = 0; y < height; y++) {
      for (int x = 0; x < width; x++) {
        double hills = Math.sin(x / 45.0 + y / 90.0) * Math.cos(y / 35.0);
        double wanted = 0.45 + 0.25 * hills + 0.2 * Math.sin(y / 110.0) + errors[x];
        if (wanted >= 0.5) {
          picture.set(x, y);
        }
        errors[x] = (wanted - (wanted >= 0.5 ? 1 : 0)) / 2;
        errors[x + 1] += x + 1 < width ? errors[x] : 0;
      }
    }
    return picture;
  }

  private static String price(int item) {
    return (1 + item * 7 % 19) + "." + (10 + item * 35 % 90);
  }

  private static String line(String left, String right, int columns) {
    return left + " ".repeat(columns - left.length() - right.length()) + right;
  }
}
