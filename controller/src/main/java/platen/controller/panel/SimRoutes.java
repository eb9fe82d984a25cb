package platen.controller.panel;

import static java.nio.charset.StandardCharsets.UTF_8;
import static platen.controller.panel.Router.V1;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import platen.controller.panel.console.Refusal;
import platen.controller.panel.simulated.Cue;
import platen.controller.panel.simulated.SimConsole;
import platen.controller.panel.simulated.TranscribedSheet;
import platen.sim.world.Disturbance;

/** Injecting faults, and watching the paper. */
final class SimRoutes {
  private static final String SIM = V1 + "/sim";
  private static final String FAULT = SIM + "/faults/([\\w-]+)";
  private static final int MAX_CUE_BYTES = 1024;
  private static final String AFTER_MM = "after_mm";
  private static final String AFTER_SECONDS = "after_seconds";
  private static final String FOR_SECONDS = "for_seconds";

  private final Loop loop;
  private final SimConsole sim;

  SimRoutes(Loop loop, SimConsole sim) {
    this.loop = loop;
    this.sim = sim;
  }

  /** Tells a script that has met real pins why its faults have no effect. */
  static void addRefusalsTo(Router router) {
    for (String method : List.of("GET", "PUT", "POST", "DELETE")) {
      router.add(
          method,
          SIM + "(/.*)?",
          (request, path) -> {
            throw new Refusal(
                Refusal.Reason.NOT_POSSIBLE, "This printer is real. Run it with --sim for that.");
          });
    }
  }

  void addTo(Router router) {
    router.add("GET", SIM, (request, path) -> request.answer(loop.ask(sim::view)));
    router.add("PUT", FAULT, this::inject);
    router.add("DELETE", FAULT, this::mend);
    router.add("DELETE", SIM + "/faults", (request, path) -> act(request, this::mendAll));
    router.add("POST", SIM + "/take-receipt", (request, path) -> act(request, sim::takeReceipt));
    router.add("GET", SIM + "/paper\\.png", (request, path) -> showPaper(request));
  }

  private void inject(Request request, MatchResult path) throws IOException {
    Disturbance fault = faultIn(path);
    String body = new String(request.body(MAX_CUE_BYTES), UTF_8);
    Map<String, Double> when = Json.numbers(body, List.of(AFTER_MM, AFTER_SECONDS, FOR_SECONDS));
    Cue cue = new Cue(when.get(AFTER_MM), when.get(AFTER_SECONDS), when.get(FOR_SECONDS));
    act(request, () -> sim.inject(fault, cue));
  }

  private void mend(Request request, MatchResult path) throws IOException {
    Disturbance fault = faultIn(path);
    act(request, () -> sim.mend(fault));
  }

  private void mendAll() {
    Arrays.stream(Disturbance.values()).forEach(sim::mend);
  }

  private void act(Request request, Runnable action) throws IOException {
    request.answer(
        loop.ask(
            () -> {
              action.run();
              return sim.view();
            }));
  }

  private void showPaper(Request request) throws IOException {
    byte[] png = drawPaper(request);
    if (png.length == 0) {
      request.answerNothing();
    } else {
      request.send("image/png", png);
    }
  }

  /** One at a time, so that there is one copy of the paper however many are watching. */
  private synchronized byte[] drawPaper(Request request) {
    SimConsole.Peek peek = loop.ask(sim::peek);
    request.setHeader("Platen-Job", Long.toString(peek.job()));
    request.setHeader("Platen-Pages", Integer.toString(peek.pages()));
    return peek.sheet().length() == 0 ? new byte[0] : TranscribedSheet.png(peek.sheet());
  }

  private static Disturbance faultIn(MatchResult path) {
    return Names.find(Disturbance.values(), path.group(1), "fault");
  }
}
