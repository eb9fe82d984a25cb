package platen.controller.testing;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;
import platen.controller.cli.Main;

/** What a {@code platen} command line gave back. */
public record Terminal(int status, String out, String err) {
  /** Runs a command line in this process. */
  public static Terminal platen(Object... words) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    String[] args = Arrays.stream(words).map(Object::toString).toArray(String[]::new);
    int status = Main.run(new PrintWriter(out, true), new PrintWriter(err, true), args);
    return new Terminal(status, out.toString(), err.toString());
  }
}
