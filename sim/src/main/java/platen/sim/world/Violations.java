package platen.sim.world;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import platen.hal.io.Clock;

/** The judge's record: the first breach of each kind in full, and a count of the rest. */
public final class Violations {
  private final Clock clock;
  private final Map<Breach, Violation> byKind = new LinkedHashMap<>();

  Violations(Clock clock) {
    this.clock = clock;
  }

  /** Records a breach, described by a format and its values. */
  @SuppressWarnings("AnnotateFormatMethod") // The annotation would be a dependency of its own.
  public void add(Breach kind, String format, Object... values) {
    Violation first = byKind.get(kind);
    byKind.put(
        kind,
        first == null
            ? new Violation(kind, clock.nanos(), String.format(Locale.ROOT, format, values), 1)
            : new Violation(kind, first.nanos(), first.message(), first.count() + 1));
  }

  public List<Violation> list() {
    return List.copyOf(byKind.values());
  }

  public void clear() {
    byKind.clear();
  }
}
