package platen.controller.engine.impact;

import platen.controller.line.Colour;

/** A band of the ribbon. Light inks go first, as they would pick up dark ones from the paper. */
enum Ink {
  YELLOW(3),
  MAGENTA(2),
  CYAN(1),
  BLACK(0);

  private final int band;

  Ink(int band) {
    this.band = band;
  }

  /** Returns its place on the ribbon, counted from the home switch. */
  int band() {
    return band;
  }

  /** Returns whether it is one of the inks that are overprinted to make a colour. */
  boolean makes(Colour colour) {
    return switch (colour) {
      case BLACK -> this == BLACK;
      case MAGENTA -> this == MAGENTA;
      case CYAN -> this == CYAN;
      case YELLOW -> this == YELLOW;
      case VIOLET -> this == MAGENTA || this == CYAN;
      case RED -> this == MAGENTA || this == YELLOW;
      case GREEN -> this == CYAN || this == YELLOW;
    };
  }
}
