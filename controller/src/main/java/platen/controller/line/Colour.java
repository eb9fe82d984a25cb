package platen.controller.line;

/** The ink that a language asks for. A mechanism that lacks it prints black. */
public enum Colour {
  BLACK,
  MAGENTA,
  CYAN,
  VIOLET,
  YELLOW,
  RED,
  GREEN
}
