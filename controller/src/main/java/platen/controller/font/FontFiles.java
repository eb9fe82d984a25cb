package platen.controller.font;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.zip.GZIPInputStream;

/** Reads the resources under {@code /fonts}. */
final class FontFiles {
  private static final int INFLATE_BUFFER = 1 << 16;

  private FontFiles() {}

  /** Returns the content of a file, unpacked if its name ends in {@code .gz}. */
  static byte[] read(String name) {
    try (InputStream file =
            requireNonNull(FontFiles.class.getResourceAsStream("/fonts/".concat(name)), name);
        InputStream in = name.endsWith(".gz") ? new GZIPInputStream(file, INFLATE_BUFFER) : file) {
      return in.readAllBytes();
    } catch (IOException e) {
      throw new UncheckedIOException(name, e);
    }
  }
}
