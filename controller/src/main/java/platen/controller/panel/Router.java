package platen.controller.panel;

import static java.net.HttpURLConnection.HTTP_INTERNAL_ERROR;
import static platen.hal.config.Spelling.nameOf;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpHandler;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tinylog.Logger;
import platen.controller.panel.console.Refusal;
import platen.controller.panel.console.Refusal.Reason;

/** Checks each request, and finds who answers it. Routes are added before the server starts. */
final class Router implements HttpHandler {
  /** Where this version of the API lives. */
  static final String V1 = "/api/v1";

  private static final Map<String, String> ALWAYS =
      Map.of(
          "Content-Security-Policy",
          "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self' blob:;"
              + " connect-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none';"
              + " require-trusted-types-for 'script'",
          "Cross-Origin-Resource-Policy",
          "same-origin",
          "X-Content-Type-Options",
          "nosniff",
          "Referrer-Policy",
          "same-origin",
          "Cache-Control",
          "no-store");

  /** Answers a request, or throws a {@link Refusal}. {@code path} has the route's groups. */
  @FunctionalInterface
  interface Handler {
    void handle(Request request, MatchResult path) throws IOException;
  }

  private record Route(String method, Pattern path, List<String> parameters, Handler handler) {}

  private record Problem(String error, String message) {}

  private final Access access;
  private final List<Route> routes = new ArrayList<>();

  Router(Access access) {
    this.access = access;
  }

  void add(String method, String pattern, Handler handler, String... parameters) {
    routes.add(new Route(method, Pattern.compile(pattern), List.of(parameters), handler));
  }

  @Override
  public void handle(HttpExchange exchange) throws IOException {
    try (exchange) {
      Request request = new Request(exchange);
      ALWAYS.forEach(request::setHeader);
      try {
        serve(request);
      } catch (Refusal refusal) {
        Reason reason = refusal.reason();
        request.answer(reason.httpStatus(), new Problem(nameOf(reason), refusal.getMessage()));
      } catch (RuntimeException e) {
        Logger.debug(e);
        if (!request.answered()) {
          request.answer(HTTP_INTERNAL_ERROR, new Problem("internal", "Internal error: " + e));
        }
      }
    }
  }

  private void serve(Request request) throws IOException {
    access.checkSite(request);
    // The page holds nothing of the printer's, and has to be there to ask for the token.
    if (!Assets.serve(request)) {
      access.checkToken(request);
      route(request);
    }
  }

  private void route(Request request) throws IOException {
    List<String> methods = new ArrayList<>();
    for (Route route : routes) {
      Matcher path = route.path().matcher(request.path());
      if (path.matches() && route.method().equals(request.method())) {
        request.readQuery(route.parameters());
        route.handler().handle(request, path);
        return;
      }
      if (path.matches()) {
        methods.add(route.method());
      }
    }
    if (methods.isEmpty()) {
      throw new Refusal(Reason.NOT_FOUND, "There is no such route. docs/panel.md lists them.");
    }
    request.setHeader("Allow", String.join(", ", methods));
    throw new Refusal(Reason.WRONG_METHOD, "Use " + String.join(" or ", methods) + ".");
  }
}
