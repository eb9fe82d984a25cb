package platen.controller.language.escp;

import org.jspecify.annotations.Nullable;
import platen.controller.charset.CodePage;

/** The code pages that ESC ( t names by two numbers. */
final class RegisteredTables {
  private RegisteredTables() {}

  /** Returns a page, or null if Platen has none for these numbers. */
  static @Nullable CodePage find(int number, int variant) {
    String name = variant == 0 ? plain(number) : variant(number, variant);
    return name.isEmpty() ? null : CodePage.named(name);
  }

  private static String plain(int number) {
    return switch (number) {
      case 1 -> "PC437";
      case 2 -> "Katakana";
      case 3 -> "PC850";
      case 4 -> "PC851";
      case 5 -> "PC853";
      case 6 -> "PC855";
      case 7 -> "PC860";
      case 8 -> "PC863";
      case 9 -> "PC865";
      case 10 -> "PC852";
      case 11 -> "PC857";
      case 12 -> "PC862";
      case 13 -> "PC864";
      case 14 -> "PC866";
      case 15 -> "PC869";
      case 16 -> "GOST";
      case 17 -> "ISO-8859-1";
      case 18 -> "KU42";
      case 19 -> "TIS11";
      case 20 -> "TIS18";
      case 21 -> "TIS17";
      case 22 -> "TIS13";
      case 23 -> "TIS16";
      case 24 -> "PC861";
      case 25 -> "BRASCII";
      case 26 -> "Abicomp";
      case 27 -> "Mazowia";
      case 28 -> "Kamenicky";
      case 30 -> "PC874";
      case 31 -> "ISO-8859-9";
      case 32 -> "Bulgarian";
      case 33 -> "Hebrew-7";
      case 34 -> "Hebrew-8";
      case 35 -> "Roman-8";
      case 36 -> "PC774";
      case 37 -> "PC922";
      case 41 -> "PC708";
      case 42 -> "PC720";
      case 44 -> "PC858";
      case 112 -> "OCR-B";
      default -> "";
    };
  }

  private static String variant(int number, int variant) {
    return switch (number + " " + variant) {
      case "1 16" -> "PC737";
      case "13 32" -> "PC864";
      case "14 16" -> "Bulgarian";
      case "14 32" -> "PC866-Latvian";
      case "29 7", "127 7" -> "ISO-8859-7";
      case "29 15" -> "ISO-8859-15";
      case "29 16", "127 1" -> "ISO-8859-1";
      case "127 2" -> "ISO-8859-2";
      default -> "";
    };
  }
}
