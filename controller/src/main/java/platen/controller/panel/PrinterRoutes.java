package platen.controller.panel;

import static platen.controller.panel.Router.V1;

import java.io.IOException;
import java.util.regex.MatchResult;
import platen.controller.panel.console.Console;
import platen.controller.panel.console.Key;
import platen.controller.panel.console.StatusView;

/** What the printer is, how it stands, and its keys. */
final class PrinterRoutes {
  private final Loop loop;
  private final Console console;
  private final boolean simulated;

  PrinterRoutes(Loop loop, Console console, boolean simulated) {
    this.loop = loop;
    this.console = console;
    this.simulated = simulated;
  }

  void addTo(Router router) {
    router.add("GET", V1 + "/printer", (request, path) -> describe(request));
    router.add("GET", V1 + "/status", (request, path) -> status(request), Until.PARAMETERS);
    router.add("POST", V1 + "/keys/([\\w-]+)", this::press);
  }

  private void describe(Request request) throws IOException {
    request.answer(Json.with(loop.ask(console::printer), "simulated", simulated));
  }

  private void status(Request request) throws IOException {
    request.answer(
        Until.view(request, loop, console::status, StatusView::state, StatusView.State.values()));
  }

  private void press(Request request, MatchResult path) throws IOException {
    Key key = Names.find(Key.values(), path.group(1), "key");
    request.answer(
        loop.ask(
            () -> {
              console.press(key);
              return console.status();
            }));
  }
}
