package platen.controller.language.forms;

import java.util.EnumMap;
import java.util.Map;
import java.util.Set;
import platen.controller.font.NeedleGrid;
import platen.controller.font.Typeface;
import platen.controller.language.matrix.MatrixPrinter;
import platen.controller.language.matrix.NeedleBars;
import platen.controller.language.matrix.NeedleCaption;
import platen.controller.language.matrix.Style;
import platen.controller.line.Band;
import platen.controller.raster.Bitmap;
import platen.controller.symbol.BarCode;
import platen.controller.symbol.BarPainter;
import platen.controller.symbol.BarWidths;
import platen.controller.symbol.CaptionPlace;
import platen.controller.symbol.SymbolException;
import platen.controller.symbol.Symbology;
import platen.hal.unit.Length;

/** A bar code's type, sizes, caption and rotation, and the picture that they make of some data. */
public final class BarStyle {
  private static final int CAPTION_GAP_ROWS = 4;
  private static final int MAX_QUESTION_MARKS = 16;
  private static final int FIRST_CODABAR = 9;
  private static final String CODABAR_STARTS = "abcd";
  private static final String CODABAR_STOPS = "tn*e";
  private static final Set<Integer> ZIP_LENGTHS = Set.of(5, 9, 11);
  private static final long MAX_SIDE = 14 * Length.INCH;

  public Symbology kind = Symbology.CODE_39;
  public long height = Length.INCH;
  public long narrowBar;
  public long narrowSpace;
  public long wideBar;
  public long wideSpace;
  public long gap;
  public boolean captioned = true;
  public Typeface face = Typeface.OCR_B;
  public int quarterTurns;
  public int checkOption;

  private final NeedleGrid grid;
  private final Map<Typeface, NeedleCaption> captions = new EnumMap<>(Typeface.class);
  private int codabarEnds;

  public BarStyle(NeedleGrid grid) {
    this.grid = grid;
  }

  /** Selects a type by its number in ESC [ v and in ANSI, and returns false if there is none. */
  public boolean selectNumbered(int number) {
    Symbology numbered =
        switch (number) {
          case 0 -> Symbology.INTERLEAVED_2_OF_5;
          case 1 -> Symbology.IATA_2_OF_5;
          case 2 -> Symbology.MATRIX_2_OF_5;
          case 3 -> Symbology.INDUSTRIAL_2_OF_5;
          case 4 -> Symbology.CODE_39;
          case 5 -> Symbology.EAN_8;
          case 6 -> Symbology.EAN_13;
          case 7 -> Symbology.CODE_11;
          case 9, 10, 11, 12 -> Symbology.CODABAR;
          case 13 -> Symbology.UPC_A;
          case 14 -> Symbology.UPC_E;
          case 15 -> Symbology.CODE_93;
          case 16, 17, 18 -> Symbology.CODE_128;
          case 19 -> Symbology.MSI;
          case 20, 22 -> Symbology.ADD_ON_2;
          case 21, 23 -> Symbology.ADD_ON_5;
          case 50 -> Symbology.POSTNET;
          default -> null;
        };
    if (numbered == null) {
      return false;
    }
    kind = numbered;
    codabarEnds = kind == Symbology.CODABAR ? number - FIRST_CODABAR : 0;
    return true;
  }

  /** Gives Codabar data the start and stop characters of the selected number, if it lacks them. */
  public String withEnds(String data) {
    if (kind != Symbology.CODABAR) {
      return data;
    }
    String started =
        isCodabarEnd(data.charAt(0)) ? data : CODABAR_STARTS.charAt(codabarEnds) + data;
    boolean stopped = isCodabarEnd(data.charAt(data.length() - 1));
    return stopped ? started : started + CODABAR_STOPS.charAt(codabarEnds);
  }

  /** Returns whether POSTNET data is as long as a ZIP, ZIP+4 or delivery point code on its own. */
  public static boolean isZipWithoutCheck(String data) {
    return ZIP_LENGTHS.contains(data.length());
  }

  /** Returns the length from a symbol's first bar to its last. */
  public long length(BarCode code) {
    return code.width(widths()) * grid.columnPitch();
  }

  /** Returns the symbol. If it is upright, its {@code left} puts the first bar at zero. */
  public Band paint(BarCode code, boolean withCaption) throws SymbolException {
    if (length(code) > MAX_SIDE) {
      throw new SymbolException("It is longer than 14 inches.");
    }
    Bitmap upright = new Bitmap();
    int inset = NeedleBars.paint(painter(withCaption), code, upright).x();
    Band picture = turned(upright);
    picture.left = quarterTurns == 0 ? -inset * picture.pitchX : 0;
    return picture;
  }

  /** Returns what the S828 prints for data that it cannot encode. */
  private Band questionMarks(int count) {
    NeedleCaption font = caption().pitch(Style.PICA);
    Bitmap marks = new Bitmap(Math.min(count, MAX_QUESTION_MARKS) * font.width('?'), font.height());
    for (int x = 0; x < marks.width(); x += font.width('?')) {
      font.draw('?', marks, x, 0);
    }
    return turned(marks);
  }

  private static boolean isCodabarEnd(char character) {
    return (CODABAR_STARTS + CODABAR_STOPS).indexOf(Character.toLowerCase(character)) >= 0;
  }

  private BarPainter painter(boolean withCaption) {
    if (kind == Symbology.POSTNET) {
      return NeedleBars.postnetPainter(grid);
    }
    BarPainter painter = new BarPainter(widths(), (int) Length.nearest(height, grid.rowPitch()));
    if (withCaption && kind != Symbology.GENERAL_PURPOSE) {
      caption().pitch(NeedleBars.captionPitch(kind, columns(narrowBar) * grid.columnPitch()));
      painter.caption(CaptionPlace.BELOW, caption(), CAPTION_GAP_ROWS).guards(grid.rows() / 2);
    }
    return painter;
  }

  private BarWidths widths() {
    if (kind == Symbology.POSTNET) {
      return NeedleBars.postnetWidths(grid);
    }
    return new BarWidths(
        columns(narrowBar),
        columns(wideBar),
        columns(narrowSpace),
        columns(wideSpace),
        columns(gap));
  }

  private NeedleCaption caption() {
    return captions.computeIfAbsent(face, typeface -> new NeedleCaption(grid, typeface));
  }

  private int columns(long width) {
    return (int) Length.nearest(width, grid.columnPitch());
  }

  /** The grid turns with the picture, so that no bar is resampled. */
  private Band turned(Bitmap upright) {
    Band picture = new Band();
    picture.dots.turnFrom(upright, quarterTurns);
    picture.oneWay = true;
    return quarterTurns % 2 == 0
        ? picture.grid(grid.columnPitch(), grid.rowPitch(), grid.dotDiameter())
        : picture.grid(grid.rowPitch(), grid.columnPitch(), grid.dotDiameter());
  }

  /**
   * Puts a symbol on the line, {@code left} from the print position and {@code top} below it. Bad
   * data and a symbol that would pass the right margin get a warning.
   *
   * @return the picture, which is empty if nothing was printed
   */
  Band place(MatrixPrinter printer, String data, long left, long top) {
    boolean s828 = Model.of(printer.context.profile()).isS828();
    Band picture;
    try {
      BarCode code = BarData.encode(kind, data, checkOption, s828);
      picture = paint(code, captioned || kind == Symbology.CODE_11);
    } catch (SymbolException e) {
      NeedleBars.refuse(printer.context.log(), e.getMessage());
      picture = questionMarks(s828 ? data.length() : 0);
    }
    if (printer.carriage.position() + left + picture.dots.width() * picture.pitchX
        > printer.carriage.right()) {
      NeedleBars.refuse(printer.context.log(), "It passes the right margin.");
      picture.dots.reset(0, 0);
    }
    if (picture.dots.width() == 0) {
      return new Band();
    }
    picture.left = left;
    picture.top = top;
    printer.place(picture);
    return picture;
  }
}
