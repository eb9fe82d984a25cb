package platen.controller.charset;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringTokenizer;
import org.jspecify.annotations.Nullable;

/** The code pages that the resources under {@code /charsets} describe. */
final class Catalogue {
  private static final List<String> NUMBER_PREFIXES =
      List.of("pc", "cp", "ibm", "windows", "wpc", "ebcdic");
  private static final int HIGHEST_NUMBER = 1258;

  private static final List<CodePage> PAGES = new ArrayList<>();
  private static final Map<String, CodePage> BY_KEY = new HashMap<>();
  private static final @Nullable CodePage[] BY_NUMBER = new CodePage[HIGHEST_NUMBER + 1];

  static {
    for (String line : lines("pages.txt")) {
      if (!line.startsWith("#")) {
        add(new StringTokenizer(line));
      }
    }
  }

  static final CodePage PC437 = requireNonNull(numbered(437));

  private Catalogue() {}

  static @Nullable CodePage named(String name) {
    return BY_KEY.get(key(name));
  }

  static @Nullable CodePage numbered(int number) {
    return number >= 0 && number < BY_NUMBER.length ? BY_NUMBER[number] : null;
  }

  static List<CodePage> all() {
    return List.copyOf(PAGES);
  }

  /** Overwrites the places where a page departs from the JDK charset that it starts from. */
  static void applyTable(String name, char[] characters) {
    String heading = '[' + name + ']';
    boolean inside = false;
    for (String line : lines("tables.txt")) {
      if (inside && !line.isEmpty()) {
        StringTokenizer fields = new StringTokenizer(line);
        for (int code = Integer.parseInt(fields.nextToken(), 16); fields.hasMoreTokens(); code++) {
          characters[code] = (char) Integer.parseInt(fields.nextToken(), 16);
        }
      } else {
        inside = line.startsWith(heading);
      }
    }
  }

  /** Reduces a name to its small letters and digits, and {@code CP-037} and the like to 37. */
  static String key(String name) {
    StringBuilder key = new StringBuilder();
    for (int i = 0; i < name.length(); i++) {
      if (Character.isLetterOrDigit(name.charAt(i))) {
        key.append(Character.toLowerCase(name.charAt(i)));
      }
    }
    for (String prefix : NUMBER_PREFIXES) {
      if (key.indexOf(prefix) == 0) {
        key.delete(0, prefix.length());
      }
    }
    while (key.indexOf("0") == 0) {
      key.deleteCharAt(0);
    }
    return key.toString();
  }

  private static void add(StringTokenizer fields) {
    String name = fields.nextToken();
    String number = fields.nextToken();
    CodePage page = new CodePage(name, fields.nextToken());
    PAGES.add(page);
    BY_KEY.put(key(name), page);
    if (!number.equals("-")) {
      BY_KEY.put(number, page);
      BY_NUMBER[Integer.parseInt(number)] = page;
    }
    while (fields.hasMoreTokens()) {
      BY_KEY.put(key(fields.nextToken()), page);
    }
  }

  private static List<String> lines(String file) {
    try (InputStream in = Catalogue.class.getResourceAsStream("/charsets/".concat(file))) {
      return new String(requireNonNull(in, file).readAllBytes(), UTF_8).lines().toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
