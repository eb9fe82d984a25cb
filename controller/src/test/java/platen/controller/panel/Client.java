package platen.controller.panel;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import platen.controller.testing.Bytes;
import platen.controller.testing.RunningPlaten;

/** A script's view of a panel on loopback. Paths without a leading slash are under /api/v1. */
final class Client {
  private static final HttpClient HTTP =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

  private final int port;

  /** Finds the panel in what the printer has said. */
  Client(String said) {
    Matcher place = Pattern.compile(":(\\d+)/ \\(panel\\)").matcher(said);
    assertThat(place.find()).as(said).isTrue();
    port = Integer.parseInt(place.group(1));
  }

  static JsonObject json(HttpResponse<byte[]> response) {
    return JsonParser.parseString(new String(response.body(), UTF_8)).getAsJsonObject();
  }

  static List<String> strings(JsonElement array) {
    return array.getAsJsonArray().asList().stream().map(JsonElement::getAsString).toList();
  }

  String url() {
    return "http://127.0.0.1:" + port;
  }

  Socket connect() throws IOException {
    return RunningPlaten.connect(port);
  }

  HttpResponse<byte[]> send(String method, String path, Object body, String... headers)
      throws IOException, InterruptedException {
    URI uri = URI.create(url() + (path.startsWith("/") ? path : "/api/v1/" + path));
    HttpRequest.Builder request =
        HttpRequest.newBuilder(uri).method(method, BodyPublishers.ofByteArray(Bytes.of(body)));
    if (headers.length > 0) {
      request.headers(headers);
    }
    return HTTP.send(request.build(), BodyHandlers.ofByteArray());
  }

  /** Makes a request that must succeed. */
  JsonObject call(String method, String path, Object... body)
      throws IOException, InterruptedException {
    return json(succeed(method, path, body));
  }

  JsonObject get(String path) throws IOException, InterruptedException {
    return call("GET", path);
  }

  byte[] download(String path) throws IOException, InterruptedException {
    return succeed("GET", path, "").body();
  }

  String text(String path) throws IOException, InterruptedException {
    return new String(download(path), UTF_8);
  }

  /** Uploads a job, and returns its path. */
  String upload(Object... job) throws IOException, InterruptedException {
    return "jobs/" + call("POST", "jobs", job).get("id");
  }

  JsonObject await(String path, String state) throws IOException, InterruptedException {
    return get(path + "?timeout=90&until=" + state);
  }

  private HttpResponse<byte[]> succeed(String method, String path, Object body)
      throws IOException, InterruptedException {
    HttpResponse<byte[]> response = send(method, path, body);
    assertThat(response.statusCode())
        .as(() -> new String(response.body(), UTF_8))
        .isBetween(200, 201);
    return response;
  }
}
