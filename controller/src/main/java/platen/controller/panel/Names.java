package platen.controller.panel;

import java.util.Arrays;
import java.util.List;
import platen.controller.panel.console.Refusal;
import platen.hal.config.Spelling;

/** Reads the names of constants in a request. */
final class Names {
  private Names() {}

  /** Finds a constant by name, or refuses with a suggestion. {@code what} is its kind, in words. */
  static <E extends Enum<E>> E find(E[] constants, String name, String what) {
    List<String> names = Arrays.stream(constants).map(Spelling::nameOf).toList();
    if (!names.contains(name)) {
      throw new Refusal(
          Refusal.Reason.BAD_REQUEST,
          "%s is no %s. %s".formatted(name, what, Spelling.remedy(name, names)));
    }
    return constants[names.indexOf(name)];
  }
}
