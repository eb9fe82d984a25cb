package platen.controller.robustness;

import static platen.controller.testing.Bytes.CR;
import static platen.controller.testing.Bytes.DC4;
import static platen.controller.testing.Bytes.EM;
import static platen.controller.testing.Bytes.ESC;
import static platen.controller.testing.Bytes.FF;
import static platen.controller.testing.Bytes.FS;
import static platen.controller.testing.Bytes.GS;
import static platen.controller.testing.Bytes.LF;
import static platen.controller.testing.Bytes.counted;
import static platen.controller.testing.Bytes.of;
import static platen.controller.testing.Bytes.u16;

import platen.controller.language.ipds.SampleJobs;

/** For each language, a short job that enters the modes which random commands seldom reach. */
final class RichJobs {
  private static final byte[] NATIVE = of(DC4, DC4, ESC);

  private static final byte[] ESC_POS =
      of(
          of(ESC, '@', ESC, '&', 3, "AA", 1, 1, 2, 3, ESC, 'D', 4, 9, 0, FS, '&', 0xB2, 0xCD),
          of(ESC, '*', 33, 1, 0, 1, 2, 3, LF, GS, "v0", 3, 1, 0, 2, 0, 9, 9),
          of(GS, "(L", counted(48, 112, 48, 1, 1, 49, 8, 0, 1, 0, 7), GS, "(L", counted(48, 50)),
          of(GS, 'k', 73, 4, "{B12", GS, 'k', 4, "AB", 0, GS, "C;1;2;3;4;5;"),
          of(GS, "(k", counted(49, 80, 48, "QR"), GS, "(k", counted(49, 81, 48)),
          of(GS, ":A\n", GS, ':', GS, '^', 2, 0, 0, ESC, 'L', "page", FF),
          of(FS, 'q', 1, 1, 0, 1, 0, new byte[8], GS, "(C", counted(0, 5, 0), 6, GS, 'V', 65, 0));

  private static final byte[] ESC_P =
      of(
          of(ESC, 1, "@EJL\n", ESC, '@', ESC, "(R", counted(0, "REMOTE1"), "LD", u16(0)),
          of(ESC, 0, 0, 0, ESC, 'D', 4, 9, 0, ESC, '!', 0x98, "Text\t"),
          of(ESC, '*', 39, u16(2), "abcdef", CR, LF, ESC, '&', 0, "AA", 0, 1, 0, 1, 2, 3),
          of(ESC, "(B", counted(5, 2, 0, u16(40), 2, "A")),
          of(ESC, '.', 1, 10, 10, 2, u16(16), 253, 0xAA),
          of(ESC, '.', 2, 10, 10, 1, 0, 0, 0x22, 0, 1, 0x61, 0xE3, FF));

  private static final byte[] PPDS =
      of(
          of(ESC, "[K", counted(0, 0xB6, 1), ESC, 'D', 4, 9, 0, "Text\t", ESC, 'K', u16(2), "ab"),
          of(ESC, '\\', u16(2), 1, 2, CR, LF, ESC, '=', counted(20, 'A', new byte[13])),
          of(NATIVE, '!', 1, 20, 1, EM, NATIVE, '(', GS, 9, "*A*", EM),
          of(NATIVE, 'Y', 1, ESC, '&', 0, "AA", new byte[12]),
          of(NATIVE, 'R', 2, "up", EM, ESC, "[u", 1, "A", FF));

  private static final byte[] ANSI =
      of(
          "\033c\033[2880;120;120r\033[72;4000s\033[1;14mText\033[0m\t\033]8;id\033\\\005",
          "\033]!A@D@@@\033\\\033[0;3!p\033[200;200 B\033[2tBig\033[4;2}\033[3tAB,C\033[0t\r\n",
          "\033P0;1;6q\"1;1#1;2;80;0;0!9~$-~\033\\\033[10q\033PABCD\033[3b\033\\\2331m",
          "\033_skipped\033\\\023off\021\033[100;5000fend\f");

  private RichJobs() {}

  static byte[] in(Setup setup) {
    return switch (setup.language()) {
      case "escpos" -> ESC_POS;
      case "ppds" -> PPDS;
      case "ansi" -> ANSI;
      case "ipds" -> SampleJobs.RICH;
      default -> ESC_P;
    };
  }

  /** Returns a job that prints {@code text}, whatever settings the job before it has left. */
  static byte[] afresh(Setup setup, String text) {
    boolean switches = setup.boardName().startsWith("forms");
    return switch (setup.language()) {
      case "escpos" -> of(ESC, '=', 1, ESC, '@', ESC, 'R', 0, GS, '!', 0, GS, 'W', 0, 1, text, LF);
      case "ipds" -> of(SampleJobs.reset(), SampleJobs.words(text));
      case "ppds" -> of(switches ? of(NATIVE, '@') : of(ESC, "[K", counted(4, 0xB6)), text);
      case "ansi" -> of(switches ? of(NATIVE, '@') : of(ESC, 'c'), text);
      default -> of(switches ? of(NATIVE, '@') : of(ESC, '@'), text);
    };
  }
}
