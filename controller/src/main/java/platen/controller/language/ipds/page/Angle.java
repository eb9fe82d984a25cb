package platen.controller.language.ipds.page;

/** The angles that the printer takes, as the architecture writes them. */
public final class Angle {
  public static final int DEGREES_0 = 0x0000;
  public static final int DEGREES_90 = 0x2D00;
  public static final int DEGREES_180 = 0x5A00;

  private Angle() {}
}
