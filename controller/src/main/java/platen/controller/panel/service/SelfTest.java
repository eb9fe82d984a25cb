package platen.controller.panel.service;

import java.util.Map;
import platen.controller.language.Interpreter;

/**
 * Prints the printer's settings and a pattern that uses every dot, whatever the job's bytes are.
 */
public final class SelfTest implements Interpreter {
  private static final int ASCII_CHARACTERS = 95;
  private static final int PATTERN_LINES = 6;

  // On a wide form the eye would lose its way between a name and its value.
  private static final int WIDEST_TABLE = 64;

  private final Typewriter typewriter;
  private final Map<String, Map<String, String>> groups;
  private boolean cancelled;

  /** {@code groups} holds names and values, under their headings. */
  public SelfTest(Typewriter typewriter, Map<String, Map<String, String>> groups) {
    this.typewriter = typewriter;
    this.groups = groups;
  }

  @Override
  public void accept(int b) {}

  @Override
  public void endJob() {
    if (cancelled) {
      return;
    }
    typewriter.type("Platen self-test");
    groups.forEach(this::printTable);
    typewriter.type("");
    for (int row = 0; row < PATTERN_LINES; row++) {
      typewriter.type(rollingAscii(row * typewriter.columns()));
    }
    // A dead dot or needle shows as a white thread through this bar.
    typewriter.type("█".repeat(typewriter.columns()));
    typewriter.finishSheet();
  }

  @Override
  public void discard() {
    cancelled = true;
  }

  private void printTable(String heading, Map<String, String> entries) {
    int width = Math.min(WIDEST_TABLE, typewriter.columns());
    typewriter.type("");
    typewriter.type(heading + " " + "─".repeat(Math.max(0, width - heading.length() - 1)));
    entries.forEach(
        (name, value) -> {
          int gap = width - name.length() - value.length();
          if (gap > 0) {
            typewriter.type(name + " ".repeat(gap) + value);
          } else {
            typewriter.type(name);
            typewriter.type(" ".repeat(Math.max(0, width - value.length())) + value);
          }
        });
  }

  private String rollingAscii(int first) {
    StringBuilder line = new StringBuilder();
    for (int i = 0; i < typewriter.columns(); i++) {
      line.append((char) (' ' + (first + i) % ASCII_CHARACTERS));
    }
    return line.toString();
  }
}
