package platen.controller.language.ipds.font;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import platen.controller.font.Typeface;
import platen.hal.unit.Length;

/**
 * A resident font.
 *
 * @param typeface what it looks like in near letter quality
 * @param hasDraft whether the lower qualities print it in draft
 * @param pitch the {@link Length} of a character, or {@link #PROPORTIONAL}
 */
public record Face(Typeface typeface, boolean hasDraft, long pitch, boolean bold, boolean italic) {
  static final long PROPORTIONAL = 0;

  private static final long CPI_10 = Length.inches(1, 10);
  private static final long CPI_12 = Length.inches(1, 12);
  private static final long CPI_13_3 = Length.inches(3, 40);
  private static final long CPI_15 = Length.inches(1, 15);
  private static final long CPI_16_7 = Length.inches(3, 50);
  private static final long CPI_18 = Length.inches(1, 18);

  private static final Map<Integer, Face> RESIDENT = resident();

  /** Finds a font by IBM's font global id (FGID). */
  public static @Nullable Face numbered(int id) {
    return RESIDENT.get(id);
  }

  /** Returns a stand-in for a font that is not resident. IBM numbers fonts by their pitch. */
  static Face nearest(int id, Face otherwise) {
    int[] firstIds = {1, 66, 154, 201, 211, 240, 247, 258, 260};
    int[] standIns = {0x001A, 0x0057, 0x00A0, 0x00CC, 0x00DE, 0, 0x0190, 0x0102};
    for (int i = 0; i < standIns.length; i++) {
      if (id >= firstIds[i] && id < firstIds[i + 1]) {
        return RESIDENT.getOrDefault(standIns[i], otherwise);
      }
    }
    return otherwise;
  }

  private static Map<Integer, Face> resident() {
    Map<Integer, Face> faces = new HashMap<>();
    family(faces, Typeface.GOTHIC, true, CPI_10, 0x001A, 0x001C, 0x013A);
    family(faces, Typeface.GOTHIC, true, CPI_12, 0x0057, 0x006E, 0x006D);
    family(faces, Typeface.GOTHIC, true, CPI_15, 0x00DE, 0x00DC, 0x00D9);
    family(faces, Typeface.COURIER, false, CPI_10, 0x000B, 0x002E, 0x0012);
    family(faces, Typeface.COURIER, false, CPI_12, 0x0055, 0x006C, 0x005C);
    family(faces, Typeface.COURIER, false, CPI_15, 0x00DF, 0x00D6, 0x00D7);
    family(faces, Typeface.COURIER, true, CPI_13_3, 0x00CC, 0x00CF, 0x00D0);
    family(faces, Typeface.COURIER, true, CPI_16_7, 0x0190, 0x0194, 0x0198);
    family(faces, Typeface.COURIER, true, CPI_18, 0x0102, 0x0127, 0x0128);
    family(faces, Typeface.SANS_SERIF, false, PROPORTIONAL, 0x00A0, 0x00A3, 0x00A2);
    family(faces, Typeface.OCR_A, false, CPI_10, 0x0013);
    family(faces, Typeface.OCR_B, false, CPI_10, 0x0003);
    return Map.copyOf(faces);
  }

  /** The ids are those of the plain, the bold and the italic font. */
  private static void family(
      Map<Integer, Face> faces, Typeface typeface, boolean hasDraft, long pitch, int... ids) {
    for (int i = 0; i < ids.length; i++) {
      faces.put(ids[i], new Face(typeface, hasDraft, pitch, i == 1, i == 2));
    }
  }
}
