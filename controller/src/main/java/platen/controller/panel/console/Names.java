package platen.controller.panel.console;

import java.util.Arrays;
import java.util.List;
import platen.controller.cli.simulated.Injection;
import platen.hal.config.Spelling;

/** The names that constants have in the JSON API. */
public final class Names {
  private Names() {}

  public static String of(Enum<?> constant) {
    return Injection.nameOf(constant);
  }

  /** Finds a constant by name, or refuses with a suggestion. {@code what} is its kind, in words. */
  public static <E extends Enum<E>> E find(E[] constants, String name, String what) {
    List<String> names = Arrays.stream(constants).map(Names::of).toList();
    if (!names.contains(name)) {
      throw new Refusal(
          Refusal.Reason.BAD_REQUEST,
          "%s is no %s. %s".formatted(name, what, Spelling.remedy(name, names)));
    }
    return constants[names.indexOf(name)];
  }
}
