package platen.controller.panel;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import platen.controller.decode.Decoder;
import platen.hal.board.Profile;

/** Decodes jobs on HTTP threads, one at a time, since each needs an interpreter's memory. */
final class Listings {
  private static final int MAX_CHARACTERS = 500_000;

  private final Profile profile;

  /** {@code profile} must not be the running printer's, as reading a board file changes it. */
  Listings(Profile profile) {
    this.profile = profile;
  }

  /** Returns what {@code platen decode} shows, or the beginning of that. */
  synchronized byte[] of(byte[] job) throws IOException {
    StringBuilder listing = new StringBuilder();
    ByteArrayInputStream rest = new ByteArrayInputStream(job);
    Decoder.decode(
        profile,
        rest,
        line -> {
          if (listing.length() < MAX_CHARACTERS) {
            listing.append(line).append('\n');
          } else {
            rest.skip(job.length);
          }
        });
    if (listing.length() >= MAX_CHARACTERS) {
      listing.append("The listing stops here. `platen decode` shows all of it.\n");
    }
    return listing.toString().getBytes(UTF_8);
  }
}
