package platen.sim.paper;

/** The look of a sheet, made a row at a time so that a long one needs no more memory. */
public interface Picture {
  int width();

  int height();

  /** Returns the length of a pixel's side. */
  long pixel();

  /** Returns how far the first printable column is from the picture's left edge. */
  long left();

  /** Returns how far the sheet's {@link Sheet#top} is from the picture's top edge. */
  default long top() {
    return 0;
  }

  /** Returns up to 256 colours as 0xRRGGBB. The first is that of bare paper. */
  int[] palette();

  /** Fills in a row with places in the palette. Rows are asked for in order, from the top. */
  void row(int y, byte[] pixels);
}
