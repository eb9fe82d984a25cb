package platen.controller.language.ipds.page;

import platen.controller.language.ipds.stream.Alternates;
import platen.controller.language.ipds.stream.IpdsException;
import platen.controller.language.ipds.stream.Sense;

/** A logical page laid on the sheet, and its text position. A page has one, as has each overlay. */
public final class Frame {
  private static final int RELATIVE_INLINE = 0x40;
  private static final int RELATIVE_BASELINE = 0x20;
  private static final int PAGE_COORDINATES = 0xA0;

  public final LogicalPage page;
  public final Box box;
  public final Canvas canvas;

  public long inline;
  public long baseline;

  /** The inline axis runs from the right edge of the logical page to the left. */
  public boolean rightToLeft;

  public Frame(Sheet sheet, LogicalPage page, long left, long top, Alternates alternates) {
    this.page = page;
    box = Box.sized(left, top, page.width(), page.length());
    canvas = new Canvas(sheet, box, alternates);
    inline = page.initialInline();
    baseline = page.initialBaseline();
    rightToLeft = page.rightToLeft();
  }

  /** Returns where an inline position lies across the medium. */
  public long x(long inlinePosition) {
    return rightToLeft ? box.right() - inlinePosition : box.left() + inlinePosition;
  }

  /** Returns where a baseline position lies down the medium. */
  public long y(long baselinePosition) {
    return box.top() + baselinePosition;
  }

  /** Returns the point on the medium, as a box of no size, that a block's offsets name. */
  public Box locate(int referenceSystem, int x, int y, Sense invalid) throws IpdsException {
    long left = box.left() + page.units().length(x);
    long top = box.top() + page.units().length(y);
    if (referenceSystem != PAGE_COORDINATES) {
      invalid.unless(
          !rightToLeft && (referenceSystem & ~(RELATIVE_INLINE | RELATIVE_BASELINE)) == 0);
      left += (referenceSystem & RELATIVE_INLINE) == 0 ? 0 : inline;
      top += (referenceSystem & RELATIVE_BASELINE) == 0 ? 0 : baseline;
    }
    return Box.sized(left, top, 0, 0);
  }
}
