package platen.controller.panel;

import java.io.IOException;
import java.io.InputStream;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The page's own files, which lie beside this class as they are served. */
final class Assets {
  private static final Pattern NAME = Pattern.compile("/([a-z]+\\.(html|css|js|svg))");
  private static final Map<String, String> TYPES =
      Map.of(
          "html", "text/html; charset=utf-8",
          "css", "text/css; charset=utf-8",
          "js", "text/javascript; charset=utf-8",
          "svg", "image/svg+xml");

  private Assets() {}

  /** Answers a request for one of them, and returns false for any other. */
  static boolean serve(Request request) throws IOException {
    Matcher name = NAME.matcher(request.path().equals("/") ? "/index.html" : request.path());
    if (!name.matches() || !request.method().matches("GET|HEAD")) {
      return false;
    }
    try (InputStream file = Assets.class.getResourceAsStream("page/" + name.group(1))) {
      if (file != null) {
        request.send(TYPES.getOrDefault(name.group(2), Request.TEXT), file.readAllBytes());
      }
      return file != null;
    }
  }
}
