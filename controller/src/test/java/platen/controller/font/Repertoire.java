package platen.controller.font;

import java.util.SortedSet;
import java.util.TreeSet;
import platen.controller.charset.CodePage;
import platen.controller.charset.NationalSet;

/** The characters that single bytes can ask for. */
final class Repertoire {
  private static final int HANGUL_FILLER = 0xFFA0;

  private Repertoire() {}

  /** Returns those that leave ink. */
  static SortedSet<Integer> visible() {
    SortedSet<Integer> characters = new TreeSet<>();
    for (int code = 0; code < 256; code++) {
      for (CodePage page : CodePage.all()) {
        characters.add(page.codePoint(code));
        characters.add(page.graphic(code));
      }
      for (NationalSet set : NationalSet.values()) {
        characters.add(set.replace(code));
      }
    }
    characters.removeIf(
        c ->
            Character.isSpaceChar(c)
                || Character.isISOControl(c)
                || Character.getType(c) == Character.FORMAT
                || c == HANGUL_FILLER);
    return characters;
  }
}
