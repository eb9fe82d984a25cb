package platen.controller.panel;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import com.sun.security.auth.module.UnixSystem;
import java.io.BufferedReader;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import platen.controller.testing.Tools;

/**
 * Headless Chromium, driven over the WebDriver protocol and kept off every network but loopback.
 */
final class Browser implements AutoCloseable {
  private static final Duration PATIENCE = Duration.ofSeconds(90);
  private static final Pattern STARTED = Pattern.compile("successfully on port (\\d+)");
  private static final List<String> FLAGS =
      List.of(
          "--headless",
          "--disable-gpu",
          "--hide-scrollbars",
          "--disable-quic",
          "--no-first-run",
          "--disable-background-networking",
          "--disable-component-update",
          "--disable-sync",
          "--disable-dev-shm-usage",
          "--no-proxy-server",
          "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1");

  private final HttpClient http =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
  private final Process driver;
  private String session;

  /** Skips the test if Chromium or its driver is missing. */
  Browser(Path profile) throws IOException, InterruptedException {
    Tools.require("chromium");
    Tools.require("chromedriver");
    driver =
        new ProcessBuilder("chromedriver", "--port=0")
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start();
    try {
      session = "http://127.0.0.1:" + portOf(driver.inputReader(UTF_8)) + "/session";
      JsonElement opened = post("", Map.of("capabilities", capabilities(profile)));
      session += "/" + opened.getAsJsonObject().get("sessionId").getAsString();
    } catch (IOException | AssertionError e) {
      driver.destroy();
      throw e;
    }
  }

  void open(String url) throws IOException, InterruptedException {
    post("/url", Map.of("url", url));
  }

  /** Takes the size of a screen, and its light or dark setting. */
  void emulate(int width, int height, String scheme) throws IOException, InterruptedException {
    devTools(
        "Emulation.setDeviceMetricsOverride",
        Map.of("width", width, "height", height, "deviceScaleFactor", 1, "mobile", width < height));
    devTools(
        "Emulation.setEmulatedMedia",
        Map.of("features", List.of(Map.of("name", "prefers-color-scheme", "value", scheme))));
  }

  /** Drags a file in from outside the browser, and lets go of it. */
  void drop(Path file) throws IOException, InterruptedException {
    Map<String, Object> data =
        Map.of("items", List.of(), "files", List.of(file.toString()), "dragOperationsMask", 1);
    for (String type : List.of("dragEnter", "dragOver", "drop")) {
      devTools("Input.dispatchDragEvent", Map.of("type", type, "x", 200, "y", 200, "data", data));
    }
  }

  void click(String selector) throws IOException, InterruptedException {
    post(element(selector) + "/click", Map.of());
  }

  /** Gives an element the focus, and presses keys. */
  void type(String selector, String keys) throws IOException, InterruptedException {
    post(element(selector) + "/value", Map.of("text", keys));
  }

  JsonElement evaluate(String expression) throws IOException, InterruptedException {
    return post("/execute/sync", Map.of("script", "return " + expression, "args", List.of()));
  }

  /** Waits until an expression is true, and fails with the page's text if it never is. */
  void await(String expression) throws IOException, InterruptedException {
    long deadline = System.nanoTime() + PATIENCE.toNanos();
    while (!evaluate("Boolean(" + expression + ")").getAsBoolean()) {
      if (System.nanoTime() - deadline > 0) {
        throw new AssertionError(
            "Never " + expression + ": " + evaluate("document.body.innerText"));
      }
      Thread.sleep(50);
    }
  }

  void awaitText(String selector, String text) throws IOException, InterruptedException {
    await("%s?.innerText.includes(%s)".formatted(query(selector), new Gson().toJson(text)));
  }

  /** Returns the errors that the console has shown since the last call. */
  List<String> errors() throws IOException, InterruptedException {
    return post("/se/log", Map.of("type", "browser")).getAsJsonArray().asList().stream()
        .map(entry -> entry.getAsJsonObject().get("message").getAsString())
        .toList();
  }

  /** Saves a screenshot under target/screenshots, for people to look at. */
  void photograph(String name) throws IOException, InterruptedException {
    await("document.getElementById('strip').getAnimations().length == 0");
    JsonElement shot = devTools("Page.captureScreenshot", Map.of()).getAsJsonObject().get("data");
    Path folder = Files.createDirectories(Path.of("target", "screenshots"));
    Files.write(folder.resolve(name + ".png"), Base64.getDecoder().decode(shot.getAsString()));
  }

  @Override
  public void close() throws IOException {
    try {
      send(HttpRequest.newBuilder(URI.create(session)).DELETE());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } finally {
      driver.descendants().forEach(ProcessHandle::destroy);
      driver.destroy();
    }
  }

  private static String portOf(BufferedReader output) throws IOException {
    for (String line = output.readLine(); line != null; line = output.readLine()) {
      Matcher started = STARTED.matcher(line);
      if (started.find()) {
        return started.group(1);
      }
    }
    throw new IOException("chromedriver did not start");
  }

  private static Map<String, Object> capabilities(Path profile) {
    List<String> flags = new ArrayList<>(FLAGS);
    flags.add("--user-data-dir=" + profile);
    if (new UnixSystem().getUid() == 0) {
      // Chromium does not start as root with its sandbox on.
      flags.add("--no-sandbox");
    }
    return Map.of(
        "alwaysMatch",
        Map.of(
            "goog:chromeOptions", Map.of("args", flags),
            "goog:loggingPrefs", Map.of("browser", "SEVERE")));
  }

  private static String query(String selector) {
    return "document.querySelector(" + new Gson().toJson(selector) + ")";
  }

  private String element(String selector) throws IOException, InterruptedException {
    await(query(selector) + "?.checkVisibility()");
    JsonElement found = post("/element", Map.of("using", "css selector", "value", selector));
    return "/element/" + found.getAsJsonObject().asMap().values().iterator().next().getAsString();
  }

  private JsonElement devTools(String command, Map<String, Object> parameters)
      throws IOException, InterruptedException {
    return post("/goog/cdp/execute", Map.of("cmd", command, "params", parameters));
  }

  private JsonElement post(String path, Object body) throws IOException, InterruptedException {
    return send(
        HttpRequest.newBuilder(URI.create(session + path))
            .POST(BodyPublishers.ofString(new Gson().toJson(body))));
  }

  private JsonElement send(HttpRequest.Builder request) throws IOException, InterruptedException {
    HttpResponse<String> response =
        http.send(request.timeout(PATIENCE).build(), BodyHandlers.ofString());
    assertThat(response.statusCode()).as(response.body()).isEqualTo(200);
    return JsonParser.parseString(response.body()).getAsJsonObject().get("value");
  }
}
