package platen.controller.charset;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;

/** The numbers that ESC t gives to code pages on Epson TM printers and their imitators. */
public final class TillCodePages {
  private static final @Nullable CodePage[] PAGES = new CodePage[54];

  static {
    from(0, "PC437", "Katakana", "PC850", "PC860", "PC863", "PC865");
    from(11, "PC851", "PC853", "PC857", "PC737", "ISO-8859-7", "Windows-1252");
    from(17, "PC866", "PC852", "PC858");
    from(20, "Thai-42", "Thai-11", "Thai-13", "Thai-14", "Thai-16", "Thai-17", "Thai-18");
    from(30, "TCVN-3-1", "TCVN-3-2", "PC720", "PC775", "PC855", "PC861", "PC862", "PC864");
    from(38, "PC869", "ISO-8859-2", "ISO-8859-15", "PC1098", "PC1118", "PC1119", "PC1125");
    from(45, "Windows-1250", "Windows-1251", "Windows-1253", "Windows-1254", "Windows-1255");
    from(50, "Windows-1256", "Windows-1257", "Windows-1258", "KZ-1048");
  }

  private TillCodePages() {}

  /** Returns the page that {@code ESC t n} selects, or null when there is no table for it. */
  public static @Nullable CodePage page(int n) {
    return n >= 0 && n < PAGES.length ? PAGES[n] : null;
  }

  private static void from(int first, String... names) {
    for (int i = 0; i < names.length; i++) {
      PAGES[first + i] = requireNonNull(CodePage.named(names[i]), names[i]);
    }
  }
}
