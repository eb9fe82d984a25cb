package platen.controller.charset;

import org.jspecify.annotations.Nullable;

/** A country's replacements for twelve ASCII codes, as ESC R selects them. */
public enum NationalSet {
  USA(0, "#$@[\\]^`{|}~"),
  FRANCE(1, "#$à°ç§^`éùè¨"),
  GERMANY(2, "#$§ÄÖÜ^`äöüß"),
  UNITED_KINGDOM(3, "£$@[\\]^`{|}~"),
  DENMARK_1(4, "#$@ÆØÅ^`æøå~"),
  SWEDEN(5, "#¤ÉÄÖÅÜéäöåü"),
  ITALY(6, "#$@°\\é^ùàòèì"),
  SPAIN_1(7, "₧$@¡Ñ¿^`¨ñ}~"),
  JAPAN(8, "#$@[¥]^`{|}~"),
  NORWAY(9, "#¤ÉÆØÅÜéæøåü"),
  DENMARK_2(10, "#$ÉÆØÅÜéæøåü"),
  SPAIN_2(11, "#$á¡Ñ¿é`íñóú"),
  LATIN_AMERICA(12, "#$á¡Ñ¿éüíñóú"),
  KOREA(13, "#$@[₩]^`{|}~"),
  SLOVENIA_CROATIA(14, "#$ŽŠĐĆČžšđćč"),
  CHINA(15, "#¥@[\\]^`{|}~"),
  VIETNAM(16, "₫$@[\\]^`{|}~"),
  ARABIA(17, "#$@[\\]^`{|}~"),
  LEGAL(64, "#$§°'\"¶`©®†™"),
  FRENCH_CANADA(-1, "#$àâçêîôéùèû"),
  LATIN_AMERICA_2(-1, "#$@[Ñ]úíóáéü");

  private static final NationalSet[] SETS = values();

  // Negative where Epson has no such set.
  private final int epsonNumber;
  private final String replacements;

  NationalSet(int epsonNumber, String replacements) {
    this.epsonNumber = epsonNumber;
    this.replacements = replacements;
  }

  /** Returns the set for {@code ESC R n} of ESC/P and ESC/POS: 0 to 17, and 64. */
  public static @Nullable NationalSet epson(int n) {
    for (NationalSet set : SETS) {
      if (n >= 0 && set.epsonNumber == n) {
        return set;
      }
    }
    return null;
  }

  /** Returns the set for {@code ESC R n} of the 4247's FX dialect: 0 to 14. */
  public static @Nullable NationalSet forms4247(int n) {
    return switch (n) {
      case 13 -> FRENCH_CANADA;
      case 14 -> LATIN_AMERICA_2;
      default -> n <= LATIN_AMERICA.epsonNumber ? epson(n) : null;
    };
  }

  /** Returns what a code point prints as in this set; all but twelve stay as they are. */
  public int replace(int codePoint) {
    int index = USA.replacements.indexOf(codePoint);
    return index < 0 ? codePoint : replacements.charAt(index);
  }
}
