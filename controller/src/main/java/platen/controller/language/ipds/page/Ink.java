package platen.controller.language.ipds.page;

import platen.controller.language.ipds.stream.Alternates;
import platen.controller.language.ipds.stream.Fields;
import platen.controller.language.ipds.stream.IpdsException;
import platen.controller.language.ipds.stream.Sense;

/** What a colour comes to on a black ribbon. */
public enum Ink {
  BLACK,
  /** The colour of the medium, which erases what the page holds so far. */
  MEDIUM;

  private static final int LAST_NAMED_COLOUR = 0x0010;
  private static final int DEVICE_DEFAULT = 0xFF00;
  private static final int COLOUR_OF_MEDIUM = 0xFF08;

  /** Reads a colour field. The alternate for an unknown colour is black. */
  public static Ink of(int colour, Alternates alternates, Sense unknown) throws IpdsException {
    boolean known =
        colour <= LAST_NAMED_COLOUR
            || (colour >= DEVICE_DEFAULT && colour <= COLOUR_OF_MEDIUM)
            || colour == Fields.DEFAULT;
    if (!known) {
      alternates.allow(unknown);
    }
    return colour == COLOUR_OF_MEDIUM ? MEDIUM : BLACK;
  }
}
