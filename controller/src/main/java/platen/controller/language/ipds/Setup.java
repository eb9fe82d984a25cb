package platen.controller.language.ipds;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import platen.controller.language.ipds.font.FontMap;
import platen.controller.language.ipds.page.Box;
import platen.controller.language.ipds.page.LogicalPage;
import platen.controller.language.ipds.page.Units;
import platen.controller.language.ipds.stream.Alternates;
import platen.controller.language.ipds.stream.Fields;
import platen.controller.language.ipds.stream.IpdsException;
import platen.controller.language.ipds.stream.Sense;
import platen.controller.language.ipds.text.Suppressions;

/** What the home-state commands have set for the pages to come. A faulty one changes nothing. */
final class Setup {
  /** The longest printable area that the printer characteristics can state, 22.75 inches. */
  private static final long LONGEST_PAGE = Units.USUAL.length(Short.MAX_VALUE);

  private static final int LONGEST_COPY_GROUP = 36;
  private static final int SIMPLEX = 0xC1;
  private static final int SUPPRESS = 0xD1;
  private static final int MERGE_OVERLAY = 0xE1;

  private final Settings settings;
  private final Alternates alternates;
  private LogicalPage page;
  private FontMap fonts = FontMap.EMPTY;
  private Suppressions suppressions = Suppressions.UNMAPPED;
  private BitSet suppressed = new BitSet();
  private List<Integer> mediumOverlays = List.of();
  private long pageLeft;
  private long pageTop;
  private long width;
  private long formLength;

  Setup(Settings settings, Alternates alternates) {
    this.settings = settings;
    this.alternates = alternates;
    page = LogicalPage.atPowerOn(settings.lineSpacing());
    width = settings.mediumWidth();
    formLength = settings.formLength();
  }

  Environment environment() {
    return new Environment(page, fonts, suppressions);
  }

  /** Returns the printable area. */
  Box medium() {
    return Box.sized(0, 0, width, Math.min(formLength, LONGEST_PAGE));
  }

  long formLength() {
    return formLength;
  }

  long pageLeft() {
    return pageLeft;
  }

  long pageTop() {
    return pageTop;
  }

  BitSet suppressed() {
    return suppressed;
  }

  List<Integer> mediumOverlays() {
    return mediumOverlays;
  }

  void setFonts(FontMap equivalences) {
    fonts = equivalences;
  }

  void describePage(Fields lpd) throws IpdsException {
    page = LogicalPage.read(lpd, settings.lineSpacing(), alternates);
  }

  void positionPage(Fields lpp) throws IpdsException {
    int x = Sense.PAGE_OFFSET.within(lpp.s24(1), Short.MIN_VALUE, Short.MAX_VALUE);
    int y = Sense.PAGE_OFFSET.within(lpp.s24(5), Short.MIN_VALUE, Short.MAX_VALUE);
    pageLeft = page.units().length(x);
    pageTop = page.units().length(y);
  }

  void loadEquivalence(Fields le) throws IpdsException {
    suppressions = Suppressions.read(le);
  }

  void loadCopyControl(Fields lcc) throws IpdsException {
    int length = Sense.COPY_GROUP_LENGTH.within(lcc.u8(0), 2, LONGEST_COPY_GROUP);
    Sense.COPY_GROUP_LENGTH.unless(length % 2 == 0 && length == lcc.size());
    Sense.COPIES.unless(lcc.u8(1) == 1);
    BitSet hidden = new BitSet();
    List<Integer> overlays = new ArrayList<>();
    for (int at = 2; at < length; at += 2) {
      int value = lcc.u8(at + 1);
      switch (lcc.u8(at)) {
        case SIMPLEX -> Sense.COPY_KEYWORD.unless(value == 0);
        case SUPPRESS -> hidden.set(Sense.SUPPRESSION_ID.within(value, 1, 0xFF));
        case MERGE_OVERLAY -> overlays.add(Resources.Kind.OVERLAY.checked(value));
        default -> throw new IpdsException(Sense.COPY_KEYWORD);
      }
    }
    suppressed = hidden;
    mediumOverlays = overlays;
  }

  void setMediaSize(Fields order) throws IpdsException {
    Units units = Units.of(order.u8(0), order.u16(1), Sense.MEDIA_UNIT_BASE, Sense.MEDIA_UNITS);
    long newWidth = extent(units, order.u16(3), settings.mediumWidth(), Sense.MEDIA_WIDTH);
    long newLength = extent(units, order.u16(5), settings.formLength(), Sense.MEDIA_LENGTH);
    Sense.MEDIA_LENGTH.unless(newLength <= LONGEST_PAGE || newLength == settings.formLength());
    width = Math.min(newWidth, settings.mediumWidth());
    formLength = newLength;
  }

  private static long extent(Units units, int value, long otherwise, Sense outOfRange)
      throws IpdsException {
    return value == Fields.DEFAULT
        ? otherwise
        : units.length(outOfRange.within(value, 1, Short.MAX_VALUE));
  }
}
