package platen.controller.robustness;

import static platen.controller.testing.Bytes.BS;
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
import static platen.controller.testing.Bytes.repeat;
import static platen.controller.testing.Bytes.u16;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import platen.controller.language.ipds.SampleJobs;

/**
 * A small job that asks for a great deal of work or memory.
 *
 * @param answer part of what {@code platen print} must say to it
 */
record GreedyJob(String name, String board, String language, String answer, byte[] bytes) {
  private static final String PRINTED = "no violations";
  private static final String NO_PAPER = "used up its paper";
  private static final String STANDS = "has not moved";
  private static final byte[] NATIVE = of(DC4, DC4, ESC);

  static List<GreedyJob> all() {
    List<GreedyJob> all = new ArrayList<>(receipts());
    all.addAll(forms());
    all.addAll(ansi());
    new TreeMap<>(SampleJobs.greedy())
        .forEach((name, job) -> all.add(new GreedyJob(name, "forms-s828", "ipds", PRINTED, job)));
    return all;
  }

  @Override
  public String toString() {
    return name;
  }

  private static List<GreedyJob> receipts() {
    byte[] qr = of(GS, "(k", counted(49, 67, 1), GS, "(k", counted(49, 80, 48, "7".repeat(7089)));
    byte[] printQr = of(GS, '$', 200, 0, ESC, '$', 0, 0, GS, "(k", counted(49, 81, 48));
    byte[] page = of(ESC, 'L', ESC, 'W', 0, 0, 0, 0, u16(576), u16(1662));
    byte[] black = of(page, GS, 'B', 1, GS, '!', 0x77, " ".repeat(48));
    return List.of(
        till("4 GB picture", "more than the limit", GS, "8L", 255, 255, 255, 255, 48, 112),
        till(
            "endless raster",
            "ended inside",
            GS,
            "v0",
            3,
            u16(65_535),
            u16(65_535),
            new byte[70_000]),
        till("255 huge logos", "does not fit", FS, 'q', 255, u16(1023), u16(288), 1),
        till(
            "huge bitmap header",
            "more than the limit",
            GS,
            "D0C0AB",
            1,
            49,
            "BM",
            255,
            255,
            255,
            127,
            new byte[60]),
        till("endless feed", NO_PAPER, "A\n", ESC, '3', 255, macro(ESC, 'd', 255), "B\n"),
        till(
            "endless waits",
            STANDS,
            "A\n",
            GS,
            ':',
            ESC,
            '2',
            GS,
            ':',
            repeat(200, GS, '^', 255, 255, 0)),
        till("endless buzzer", STANDS, repeat(100, ESC, "(A", counted(97, 1, 63, 255, 255))),
        till("waits for FEED", PRINTED, GS, ":A\n", GS, ':', GS, '^', 255, 0, 1),
        till("thousands of cuts", NO_PAPER, macro(repeat(300, ".\n", GS, 'V', 0))),
        till("a roll of black pages", NO_PAPER, black, macro(repeat(1000, ESC, FF))),
        till("a roll of self-tests", PRINTED, repeat(20, GS, "(A", counted(0, 5))),
        till("symbols in one place", "macro", qr, page, macro(repeat(120, printQr)), FF),
        till(
            "letters in one place",
            "macro",
            page,
            GS,
            '!',
            0x77,
            GS,
            ':',
            repeat(200, ESC, '$', 0, 0, "WWWWW"),
            GS,
            ':',
            repeat(200, GS, '^', 255, 0, 0),
            FF),
        till(
            "logos in one place",
            "macro",
            GS,
            '*',
            72,
            21,
            repeat(12_096, 255),
            page,
            macro(repeat(180, GS, '$', 100, 1, ESC, '$', 0, 0, GS, '/', 3)),
            FF));
  }

  private static List<GreedyJob> forms() {
    byte[] tinyForms = of(ESC, '3', 15, ESC, 'C', 1);
    byte[] stripe =
        of(ESC, '.', 1, 5, 5, 24, u16(5760), repeat(24 * 6, 137, 255), CR, ESC, '+', 12, LF);
    return List.of(
        form("a box of blank forms", "impact-9", "escp9", NO_PAPER, "A", repeat(4000, FF), "B"),
        form("forms on a roll", "thermal-80", "escp9", NO_PAPER, repeat(9000, ".", FF)),
        form("3000 forms", "forms-4247", "ppds", PRINTED, repeat(2990, "A", FF)),
        form(
            "tiny blank forms",
            "impact-24",
            "escp24",
            "pages",
            tinyForms,
            "A",
            repeat(30_000, ESC, 'J', 255),
            "B"),
        form(
            "tiny printed forms",
            "impact-24",
            "escp24",
            "pages",
            tinyForms,
            repeat(40_000, ".", FF)),
        form("longest forms", "forms-s828", "ppds", PRINTED, ESC, 'C', 0, 24, repeat(20, "A", FF)),
        form(
            "114 inch forms",
            "impact-24",
            "escp2",
            PRINTED,
            ESC,
            "(C",
            counted(u16(41_000), 0, 0),
            repeat(5, "A", FF)),
        form(
            "huge raster",
            "impact-24",
            "escp2",
            PRINTED,
            ESC,
            'i',
            0,
            1,
            2,
            u16(32_767),
            u16(32_767),
            repeat(20_000, 129, 255)),
        form(
            "black in seven inks",
            "impact-24",
            "escp2",
            PRINTED,
            repeat(30, ESC, 'r', 3, stripe, ESC, 'r', 5, stripe)),
        form("overprinting", "impact-9", "escp9", PRINTED, repeat(20_000, 'W', BS)),
        form(
            "back and forth",
            "impact-9",
            "escp9",
            PRINTED,
            repeat(3000, '.', ESC, 'J', 255, '.', ESC, 'j', 255, CR)),
        form(
            "changing tractors",
            "forms-4247",
            "ppds",
            PRINTED,
            repeat(300, NATIVE, 'T', 0, NATIVE, 'T', 1)),
        form(
            "turned strings",
            "forms-s828",
            "ppds",
            PRINTED,
            NATIVE,
            'J',
            4,
            4,
            repeat(10, NATIVE, 'R', 2, "W".repeat(254), EM)));
  }

  private static List<GreedyJob> ansi() {
    byte[] oversize = of("\033[18700;18700 B\033[1t");
    byte[] sixel = of("\033P9;0;0q\"1;1;32767;32767#1;2;0;0;0", repeat(300, "!32767~-"));
    return List.of(
        form("oversize letters", "forms-s828", "ansi", PRINTED, oversize, "W@M#"),
        form("oversize in one place", "forms-s828", "ansi", PRINTED, oversize, "W\rM\r@\r#\r"),
        form("oversize on a roll", "thermal-58", "ansi", PRINTED, oversize, "W\r\nM\r\n"),
        form(
            "repeated graphics",
            "forms-s828",
            "ansi",
            PRINTED,
            "\033[10q",
            repeat(200, "\033P~\033[32767b\033\\\r")),
        form("huge sixel", "forms-s828", "ansi", PRINTED, sixel),
        form(
            "sixel in one place",
            "forms-s828",
            "ansi",
            PRINTED,
            "\033Pq",
            repeat(5000, "!32767~$")),
        form(
            "endless string", "forms-s828", "ansi", "ended inside", "\033_", repeat(100_000, 'x')));
  }

  /** Defines a macro and runs it 255 times. */
  private static byte[] macro(Object... content) {
    return of(GS, ':', content, GS, ':', GS, '^', 255, 0, 0);
  }

  private static GreedyJob till(String name, String answer, Object... parts) {
    return new GreedyJob(name, "thermal-80", "escpos", answer, of(parts));
  }

  private static GreedyJob form(
      String name, String board, String language, String answer, Object... parts) {
    return new GreedyJob(name, board, language, answer, of(parts));
  }
}
