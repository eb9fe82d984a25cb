package platen.controller.decode;

import java.io.IOException;
import java.io.InputStream;
import java.util.function.Consumer;
import platen.hal.board.Profile;

/** Lists a job's commands. */
public final class Decoder {
  private Decoder() {}

  /** Gives {@code out} one line for each command and each run of text, then the warnings. */
  public static void decode(Profile profile, InputStream job, Consumer<String> out)
      throws IOException {
    Listing listing = new Listing(out);
    DryRun run = new DryRun(profile, listing);
    byte[] chunk = new byte[8192];
    for (int count = job.read(chunk); count >= 0; count = job.read(chunk)) {
      for (int i = 0; i < count; i++) {
        listing.see(chunk[i]);
        run.accept(chunk[i] & 0xFF);
      }
    }
    run.endJob();
    listing.finish();
    run.log().warnings().forEach(warning -> out.accept("warning: " + warning));
  }
}
