package platen.controller.hil;

import java.util.Locale;

/** How constants are written in the names of checks. */
final class Names {
  private Names() {}

  static String of(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
