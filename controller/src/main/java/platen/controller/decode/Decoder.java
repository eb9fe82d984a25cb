package platen.controller.decode;

import java.io.IOException;
import java.io.InputStream;
import java.util.function.Consumer;
import platen.controller.firmware.Boards;
import platen.controller.firmware.Languages;
import platen.controller.job.JobLog;
import platen.controller.language.Context;
import platen.controller.language.Controls;
import platen.controller.language.Interpreter;
import platen.controller.language.Language;
import platen.controller.line.Action;
import platen.controller.line.LineQueue;
import platen.controller.state.StateStore;
import platen.controller.status.Policy;
import platen.controller.status.PrinterStatus;
import platen.hal.board.Profile;

/**
 * Runs the real interpreter with no mechanism behind it, since what a byte means often depends on
 * the commands before it.
 */
public final class Decoder implements Controls {
  private final Context context;
  private Language language;
  private boolean restart;
  private Interpreter interpreter;

  private Decoder(Profile profile) {
    context =
        new Context(
            profile,
            new LineQueue(),
            new JobLog(),
            new PrinterStatus(),
            new Policy(),
            new StateStore(),
            this);
    language = Boards.languageOf(profile);
    interpreter = language.start(context);
  }

  /** Gives {@code out} one line for each command and each run of text, then the warnings. */
  public static void decode(Profile profile, InputStream job, Consumer<String> out)
      throws IOException {
    Decoder decoder = new Decoder(profile);
    JobLog log = decoder.context.log();
    Listing listing = new Listing(out);
    log.traceTo(listing);
    byte[] chunk = new byte[8192];
    for (int count = job.read(chunk); count >= 0; count = job.read(chunk)) {
      for (int i = 0; i < count; i++) {
        log.advance();
        listing.see(chunk[i]);
        decoder.interpreter.accept(chunk[i] & 0xFF);
        decoder.settle();
      }
    }
    decoder.interpreter.endJob();
    decoder.settle();
    listing.finish();
    log.warnings().forEach(warning -> out.accept("warning: " + warning));
  }

  @Override
  public void switchLanguage(String name) {
    language = Languages.named(name).orElse(language);
    restart = true;
  }

  // The other requests concern a host or a mechanism, and there is neither.

  @Override
  public void reply(int b) {}

  @Override
  public void recover() {}

  @Override
  public void clearBuffers() {}

  @Override
  public void kickDrawer(int drawer, long nanos) {}

  @Override
  public void showMessage(String text) {}

  private void settle() {
    LineQueue lines = context.lines();
    do {
      for (; !lines.isEmpty(); lines.remove()) {
        if (lines.peek(0).action() == Action.NOTIFY) {
          lines.peek(0).callback().run();
        }
      }
    } while (interpreter.busy() && (interpreter.resume() || !lines.isEmpty()));
    if (interpreter.busy()) {
      // It waits for an operator.
      interpreter.discard();
    }
    if (restart) {
      restart = false;
      interpreter = language.start(context);
    }
  }
}
