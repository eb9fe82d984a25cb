package platen.controller.panel;

import static platen.hal.config.Spelling.nameOf;

import java.time.Duration;
import java.util.function.Function;
import java.util.function.Supplier;
import platen.controller.panel.console.Refusal;

/** The parameters {@code until} and {@code timeout}, which spare a script its polling loop. */
final class Until {
  static final String[] PARAMETERS = {"until", "timeout"};

  private static final int USUAL_SECONDS = 30;
  private static final int MOST_SECONDS = 90;

  private Until() {}

  /** Returns a view: at once, or when its state is the one that the request asks for. */
  static <T, S extends Enum<S>> T view(
      Request request, Loop loop, Supplier<T> view, Function<T, S> stateOf, S[] states) {
    String name = request.parameter("until");
    if (name == null) {
      return loop.ask(view);
    }
    S wanted = Names.find(states, name, "state");
    int seconds = request.number("timeout", USUAL_SECONDS, MOST_SECONDS);
    T last = loop.await(view, each -> stateOf.apply(each) == wanted, Duration.ofSeconds(seconds));
    if (stateOf.apply(last) != wanted) {
      throw new Refusal(
          Refusal.Reason.TIMED_OUT,
          "After %d s the state is %s, not %s."
              .formatted(seconds, nameOf(stateOf.apply(last)), name));
    }
    return last;
  }
}
