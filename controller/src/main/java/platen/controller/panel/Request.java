package platen.controller.panel;

import static java.net.HttpURLConnection.HTTP_NO_CONTENT;
import static java.net.HttpURLConnection.HTTP_OK;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpExchange;
import java.io.IOException;
import java.io.InputStream;
import java.net.URLDecoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import platen.controller.panel.console.Refusal;
import platen.controller.panel.console.Refusal.Reason;
import platen.hal.config.Spelling;

/** One HTTP request, and the ways to answer it. */
final class Request {
  static final String TEXT = "text/plain; charset=utf-8";
  static final String JSON = "application/json";

  private static final int NO_BODY = -1;

  // The server copies each write whole, and keeps that buffer as long as the connection.
  private static final int WRITE_BYTES = 16 * 1024;

  private final HttpExchange exchange;
  private final Map<String, String> query = new HashMap<>();

  Request(HttpExchange exchange) {
    this.exchange = exchange;
  }

  String method() {
    return exchange.getRequestMethod();
  }

  String path() {
    return Objects.requireNonNullElse(exchange.getRequestURI().getRawPath(), "");
  }

  /** Returns a header, or nothing. */
  String header(String name) {
    return Objects.requireNonNullElse(exchange.getRequestHeaders().getFirst(name), "");
  }

  /** Reads the query, and refuses any parameter but these. */
  void readQuery(List<String> names) {
    String raw = exchange.getRequestURI().getRawQuery();
    for (String pair : raw == null || raw.isEmpty() ? new String[0] : raw.split("&", -1)) {
      String[] halves = pair.split("=", 2);
      if (!names.contains(halves[0])) {
        String remedy = names.isEmpty() ? "It takes none." : Spelling.remedy(halves[0], names);
        throw new Refusal(Reason.BAD_REQUEST, halves[0] + " is no parameter here. " + remedy);
      }
      query.put(halves[0], halves.length == 1 ? "" : URLDecoder.decode(halves[1], UTF_8));
    }
  }

  @Nullable String parameter(String name) {
    return query.get(name);
  }

  /** Returns a whole number from the query. */
  int number(String name, int otherwise, int most) {
    String text = query.getOrDefault(name, Integer.toString(otherwise));
    if (!text.matches("\\d{1,9}") || Integer.parseInt(text) > most) {
      throw new Refusal(Reason.BAD_REQUEST, name + " must be a whole number up to " + most + ".");
    }
    return Integer.parseInt(text);
  }

  /** Returns how large the body can be at worst, if no more than {@code limit} is read. */
  int declaredSize(int limit) {
    String length = header("Content-Length");
    return length.matches("\\d{1,9}") ? Math.min(limit, Integer.parseInt(length)) : limit;
  }

  byte[] body(int limit) throws IOException {
    InputStream in = exchange.getRequestBody();
    byte[] body = in.readNBytes(limit);
    if (in.read() >= 0) {
      throw new Refusal(Reason.TOO_LARGE, "The body is larger than " + limit + " bytes.");
    }
    return body;
  }

  void setHeader(String name, String value) {
    exchange.getResponseHeaders().set(name, value);
  }

  boolean answered() {
    return exchange.getResponseCode() > 0;
  }

  void answer(Object view) throws IOException {
    answer(HTTP_OK, view);
  }

  void answer(int status, Object view) throws IOException {
    send(status, JSON, Json.text(view).getBytes(UTF_8));
  }

  void answerNothing() throws IOException {
    exchange.sendResponseHeaders(HTTP_NO_CONTENT, NO_BODY);
  }

  void send(String type, byte[] content) throws IOException {
    send(HTTP_OK, type, content);
  }

  /** Sends a file in chunks, since one that is still being written has no length yet. */
  void send(String type, Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      setHeader("Content-Type", type);
      exchange.sendResponseHeaders(HTTP_OK, 0);
      in.transferTo(exchange.getResponseBody());
    }
  }

  private void send(int status, String type, byte[] content) throws IOException {
    int length = method().equals("HEAD") ? 0 : content.length;
    setHeader("Content-Type", type);
    exchange.sendResponseHeaders(status, length == 0 ? NO_BODY : length);
    for (int at = 0; at < length; at += WRITE_BYTES) {
      exchange.getResponseBody().write(content, at, Math.min(WRITE_BYTES, length - at));
    }
  }
}
