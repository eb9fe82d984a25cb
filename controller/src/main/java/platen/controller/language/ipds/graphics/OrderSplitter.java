package platen.controller.language.ipds.graphics;

import platen.controller.language.ipds.stream.Fields;
import platen.controller.language.ipds.stream.IpdsException;
import platen.controller.language.ipds.stream.Sense;

/** Splits the data of Write Graphics commands into segment headers and drawing orders. */
public final class OrderSplitter {
  /** The code of a segment's header, which is framed as an order is. */
  static final int BEGIN_SEGMENT = 0x70;

  private static final int HEADER_OPERANDS = 12;
  private static final int NO_OPERATION = 0x00;

  private final byte[] order = new byte[2 + 0xFF];
  private final Fields operands = new Fields();
  private int size;
  private int code;
  private int leftInSegment;

  /** Returns whether the byte completes an order or a header. */
  public boolean accept(int b) throws IpdsException {
    boolean inSegment = leftInSegment > 0;
    if (size == 0) {
      code = b;
      Sense.SEGMENT_HEADER.unless(inSegment != (code == BEGIN_SEGMENT));
    }
    order[size++] = (byte) b;
    leftInSegment -= inSegment ? 1 : 0;
    int start = code == NO_OPERATION || hasOneOperand() ? 1 : 2;
    int count = code == NO_OPERATION ? 0 : hasOneOperand() ? 1 : order[1] & 0xFF;
    if (size < start + count) {
      Sense.ORDER_CUT_SHORT.unless(!inSegment || leftInSegment > 0);
      return false;
    }
    size = 0;
    operands.over(order, start, count);
    if (!inSegment) {
      Sense.SEGMENT_HEADER.unless(count == HEADER_OPERANDS);
      leftInSegment = operands.u16(6);
    }
    return true;
  }

  public int code() {
    return code;
  }

  public Fields operands() {
    return operands;
  }

  /** Checks that the data has ended between segments. */
  void end() throws IpdsException {
    Sense.SEGMENT_CUT_SHORT.unless(size == 0 && leftInSegment == 0);
  }

  private boolean hasOneOperand() {
    return code < 0x80 && (code & 0x0F) >= 8;
  }
}
