package platen.controller.language.ansi;

import java.util.Map;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;
import platen.controller.charset.CodePage;
import platen.controller.charset.NationalSet;
import platen.controller.language.forms.CodePages;
import platen.controller.language.forms.FormsPrinter;

/** What a byte prints: a code page, with a country's replacements in its lower half. */
final class CharacterSets {
  private static final String VARIABLE_CODES = "#$@[\\]^`{|}~";
  private static final String GREEK_FROM_A =
      "ΑΒΓΔΕΖΗΘΙJΚΛΜΝΞΟΠΡΣΤΥΦWΧΨΩ[\\]^_`αβγδεζηθιjκλμνξοπρστυφςχψω";
  private static final String CYRILLIC_FROM_AT =
      "юабцдефгхийклмнопярстужвьызшэщчъЮАБЦДЕФГХИЙКЛМНОПЯРСТУЖВЬЫЗШЭЩЧ";

  // The manual names the sets without their charts. These are ISO 646's variants and DEC's.
  private static final Map<Integer, IntUnaryOperator> NATIONAL =
      Map.ofEntries(
          national(0, NationalSet.USA::replace),
          national(1, NationalSet.GERMANY::replace),
          national(2, NationalSet.FRANCE::replace),
          national(3, replacing(VARIABLE_CODES, "£$à°ç§^µéùè¨")),
          national(4, NationalSet.FRENCH_CANADA::replace),
          national(5, replacing(VARIABLE_CODES, "£$¾ĳ½|^`¨ƒ¼´")),
          national(6, replacing(VARIABLE_CODES, "£$§°çé^ùàòèì")),
          national(7, NationalSet.UNITED_KINGDOM::replace),
          national(8, replacing(VARIABLE_CODES, "£$§¡Ñ¿^`°ñç~")),
          national(9, NationalSet.DENMARK_1::replace),
          national(10, NationalSet.DENMARK_2::replace),
          national(11, NationalSet.NORWAY::replace),
          national(12, replacing(VARIABLE_CODES, "§$@ÆØÅ^`æøå|")),
          national(13, replacing(VARIABLE_CODES, "#¤@ÄÖÅ^`äöå¯")),
          national(14, NationalSet.SWEDEN::replace),
          national(15, replacing(VARIABLE_CODES, "#$@ÄÖÅÜéäöåü")),
          national(16, replacing(VARIABLE_CODES, "#$ÉÄÖÅÜéäöåü")),
          national(17, replacing(VARIABLE_CODES + "_", "ù$àéçêîôäöüûè")),
          national(18, replacing("$~", "¤¯")),
          national(19, NationalSet.SLOVENIA_CROATIA::replace),
          national(20, replacing("#~", "£¯")),
          national(21, replacing(VARIABLE_CODES + "!&", "#$İŞÖÇÜĞşöçüığ")),
          national(22, replacingFrom('A', GREEK_FROM_A)),
          national(25, replacingFrom('@', CYRILLIC_FROM_AT)));

  private static final Set<Integer> IBM_PAGES =
      Set.of(437, 850, 851, 852, 853, 855, 858, 860, 863, 864, 865, 866, 1250);
  private static final Map<Integer, String> NAMED_PAGES =
      Map.of(
          5915, "ISO-8859-15",
          8576, "Mazowia",
          8579, "Kamenicky",
          8580, "CWI",
          8581, "Roman-8",
          8585, "Bulgarian");

  private final FormsPrinter forms;
  private IntUnaryOperator national = NationalSet.USA::replace;

  CharacterSets(FormsPrinter forms) {
    this.forms = forms;
  }

  static boolean isNational(int number) {
    return NATIONAL.containsKey(number);
  }

  /** Selects by the numbers of SNC, and returns false if there is no such table. */
  boolean select(int number) {
    IntUnaryOperator replacements = NATIONAL.get(number);
    CodePage newPage = replacements == null ? pageOf(number) : forms.codePage;
    if (newPage != null) {
      forms.codePage = newPage;
      national = replacements == null ? NationalSet.USA::replace : replacements;
    }
    return newPage != null;
  }

  int codePoint(int b) {
    int character = forms.codePage.codePoint(b);
    return b < Codes.DEL ? national.applyAsInt(character) : character;
  }

  private static @Nullable CodePage pageOf(int number) {
    if (IBM_PAGES.contains(number)) {
      return CodePage.numbered(number);
    }
    String name = NAMED_PAGES.get(number);
    return name == null ? CodePages.iso8859(number) : CodePage.named(name);
  }

  private static Map.Entry<Integer, IntUnaryOperator> national(int number, IntUnaryOperator set) {
    return Map.entry(number, set);
  }

  private static IntUnaryOperator replacing(String codes, String replacements) {
    return code -> codes.indexOf(code) < 0 ? code : replacements.charAt(codes.indexOf(code));
  }

  private static IntUnaryOperator replacingFrom(char first, String replacements) {
    return code ->
        code >= first && code < first + replacements.length()
            ? replacements.charAt(code - first)
            : code;
  }
}
