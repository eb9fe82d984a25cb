package platen.hal.pi;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;

/** The settings of a config.txt that hold for one model. Included files are not followed. */
final class ConfigTxt {
  private final Map<String, String> settings = new HashMap<>();

  ConfigTxt(String text, PiModel model) {
    boolean applies = true;
    for (String raw : text.lines().toList()) {
      String line = raw.replaceFirst("#.*", "").strip();
      if (line.startsWith("[")) {
        // A filter that hangs on anything but the model cannot be relied on.
        String filter = line.replaceAll("[\\[\\]]", "").toLowerCase(Locale.ROOT);
        applies = filter.equals("all") || model.passes(filter);
      } else if (applies) {
        settings.put(keyOf(line), line);
      }
    }
  }

  /** Returns whether a {@code key=value} line is the last word on its key. */
  boolean has(String line) {
    return line.equals(settings.get(keyOf(line)));
  }

  private static String keyOf(String line) {
    return line.replaceFirst("=.*", "");
  }
}
