package platen.controller.language.ipds.font;

import java.util.Set;
import platen.controller.charset.CodePage;

/**
 * What a local font id stands for.
 *
 * @param hostId the host-assigned id, by which a symbol set is loaded and the font deactivated
 * @param resident false if its only characters are those of a symbol set
 */
public record Font(
    int hostId, CodePage codePage, Face face, boolean resident, Set<Attribute> attributes) {
  /** The host id of the printer's own font, which no host can name. */
  private static final int OWN = 0;

  /** A change to the look of a face, with its bit in a font equivalence. */
  public enum Attribute {
    DOUBLE_HIGH(0x10),
    ITALIC(0x08),
    DOUBLE_STRIKE(0x04),
    BOLD(0x02),
    DOUBLE_WIDE(0x01);

    final int bit;

    Attribute(int bit) {
      this.bit = bit;
    }
  }

  public static Font own(CodePage codePage, Face face) {
    return new Font(OWN, codePage, face, true, Set.of());
  }

  public boolean is(Attribute attribute) {
    return attributes.contains(attribute);
  }
}
