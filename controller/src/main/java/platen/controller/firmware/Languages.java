package platen.controller.firmware;

import java.util.List;
import java.util.Optional;
import platen.controller.language.Language;

/** The languages that Platen speaks. */
public final class Languages {
  private static final List<Language> ALL = List.of();

  private Languages() {}

  public static List<Language> all() {
    return ALL;
  }

  public static List<String> names() {
    return ALL.stream().map(Language::name).toList();
  }

  public static Optional<Language> named(String name) {
    return ALL.stream().filter(language -> language.name().equalsIgnoreCase(name)).findFirst();
  }
}
