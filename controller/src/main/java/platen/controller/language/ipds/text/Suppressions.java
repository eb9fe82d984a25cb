package platen.controller.language.ipds.text;

import java.util.BitSet;
import platen.controller.language.ipds.stream.Fields;
import platen.controller.language.ipds.stream.IpdsException;
import platen.controller.language.ipds.stream.Sense;

/** Maps the suppression ids in text to those in the copy control. Immutable. */
public final class Suppressions {
  private static final int IDS = 256;
  private static final int SUPPRESSION_MAPPING = 0x0100;
  private static final int PAIR_SIZE = 4;

  /** Each id stands for itself. */
  public static final Suppressions UNMAPPED = new Suppressions(new byte[IDS]);

  private final byte[] external;

  private Suppressions(byte[] external) {
    this.external = external;
  }

  /** Reads a Load Equivalence. */
  public static Suppressions read(Fields le) throws IpdsException {
    Sense.COMMAND_LENGTH.unless(le.size() % PAIR_SIZE == 2);
    Sense.EQUIVALENCE_TYPE.unless(le.u16(0) == SUPPRESSION_MAPPING);
    byte[] external = new byte[IDS];
    for (int at = 2; at < le.size(); at += PAIR_SIZE) {
      int internal = Sense.EQUIVALENCE_VALUE.within(le.u16(at), 1, IDS - 1);
      Sense.EQUIVALENCE_TWICE.unless(external[internal] == 0);
      external[internal] = (byte) Sense.EQUIVALENCE_VALUE.within(le.u16(at + 2), 1, IDS - 1);
    }
    return new Suppressions(external);
  }

  boolean hides(int internal, BitSet suppressed) {
    return suppressed.get(external[internal] == 0 ? internal : external[internal] & 0xFF);
  }
}
