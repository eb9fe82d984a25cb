package platen.controller.font;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import platen.controller.font.OutlineFont.Metrics;
import platen.controller.raster.Bitmap;

/** Finds the best source for a character in a typeface, loading each font when first needed. */
final class GlyphMaker {
  private static final String SERIF = "LiberationSerif-Regular.ttf";
  private static final String SANS = "LiberationSans-Regular.ttf";
  private static final String SANS_MONO = "DejaVuSansMono.ttf";
  private static final String SLAB_MONO = "Go-Mono.ttf";

  // Outlines need this many rows to be legible, and draft's thin strokes suit no larger size.
  private static final int FEWEST_OUTLINE_ROWS = 11;
  private static final double LARGEST_DRAFT = 2.5;

  private static final int LAST_CYRILLIC = 0x52F;
  private static final int FIRST_PUNCTUATION = 0x2000;
  private static final int LAST_SYMBOL = 0x26FF;
  private static final double SMALL_CAPITAL = 0.8;

  // The receipt fonts as a last resort, in dots.
  private static final Metrics NARROW_DOTS = new Metrics(17, 12, 4, 12, 2, 2);
  private static final Metrics WIDE_DOTS = new Metrics(20, 14, 4, 24, 2, 1.5);

  private record Source(Outline outline, Metrics metrics) {}

  private final Map<String, OutlineFont> fonts = new HashMap<>();
  private @Nullable DraftDesigns draft;

  /** Returns the width in proportional spacing, as a share of the fixed cell. */
  double naturalWidth(Typeface typeface, int codePoint) {
    if (BoxDrawing.draws(codePoint)) {
      return 1;
    }
    // Figures share one width, so that columns of them line up.
    int model = codePoint >= '0' && codePoint <= '9' ? '0' : codePoint;
    Bitmap design = typeface == Typeface.DRAFT ? draftDesign(model) : null;
    if (design != null) {
      return DraftPlotter.naturalWidth(design);
    }
    Source source = source(typeface, model);
    return OutlinePlotter.naturalWidth(source.outline, source.metrics);
  }

  Bitmap draw(Typeface typeface, int codePoint, Cell cell) {
    int shown = Character.isValidCodePoint(codePoint) ? codePoint : Character.MAX_VALUE;
    boolean coarse = cell.rows() < FEWEST_OUTLINE_ROWS;
    if (coarse
        || (typeface == Typeface.DRAFT && cell.size() <= LARGEST_DRAFT && suitsDraft(shown))) {
      Bitmap design = draftDesign(shown);
      if (design != null) {
        return DraftPlotter.draw(design, cell);
      }
    }
    Source source = source(typeface, shown);
    double cellShare = cell.proportional() ? naturalWidth(typeface, shown) : 1;
    return OutlinePlotter.draw(source.outline, source.metrics, cell, cellShare);
  }

  /** Other scripts have too much detail for nine rows, so they use more where there are more. */
  private static boolean suitsDraft(int codePoint) {
    return codePoint <= LAST_CYRILLIC
        || (codePoint >= FIRST_PUNCTUATION && codePoint <= LAST_SYMBOL);
  }

  private @Nullable Bitmap draftDesign(int codePoint) {
    if (draft == null) {
      draft = new DraftDesigns();
    }
    return draft.find(codePoint);
  }

  private Source source(Typeface typeface, int codePoint) {
    int capital = Character.toUpperCase(codePoint);
    if (typeface == Typeface.ORATOR && capital != codePoint && codePoint != 'µ') {
      Source large = source(typeface, capital);
      return new Source(
          large.outline.map(x -> x * 0.92, y -> y * SMALL_CAPITAL), smallCapitals(large.metrics));
    }
    for (String file : files(typeface)) {
      OutlineFont font = fonts.computeIfAbsent(file, OutlineFont::new);
      Outline outline = font.find(codePoint);
      if (outline != null) {
        return new Source(outline, font.metrics());
      }
    }
    boolean wide = ReceiptFont.isWide(codePoint);
    ReceiptFont font = wide ? ReceiptFont.WIDE_24 : ReceiptFont.A;
    return new Source(
        Outline.of(font.glyph(codePoint), font.baseline()), wide ? WIDE_DOTS : NARROW_DOTS);
  }

  private static Metrics smallCapitals(Metrics m) {
    return new Metrics(
        m.capital(),
        m.capital() * SMALL_CAPITAL,
        m.descender(),
        m.pitch(),
        m.stem() * 0.92,
        m.bar() * SMALL_CAPITAL);
  }

  /** Returns a typeface's own font, then those that stand in for what it lacks. */
  private static List<String> files(Typeface typeface) {
    return switch (typeface) {
      case ROMAN -> List.of(SERIF, SANS_MONO);
      case SANS_SERIF, ORATOR -> List.of(SANS, SANS_MONO);
      case COURIER -> List.of("CourierPrime-Regular.ttf", SLAB_MONO, SERIF, SANS_MONO);
      case PRESTIGE -> List.of(SLAB_MONO, SERIF, SANS_MONO);
      case SCRIPT -> List.of("VictorMono-Italic.ttf", SANS_MONO, SANS);
      case DRAFT, GOTHIC -> List.of(SANS_MONO, SANS);
      case OCR_A -> List.of("OCRA.ttf", SANS_MONO, SANS);
      case OCR_B -> List.of("OCRB.otf", SANS_MONO, SANS);
    };
  }
}
