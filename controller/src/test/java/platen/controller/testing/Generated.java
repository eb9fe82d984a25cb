package platen.controller.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;

/** Keeps a committed file equal to what the code generates. */
public final class Generated {
  private Generated() {}

  /** Fails if the file, named from the project's root, is stale, and writes it anew. */
  public static void assertCurrent(String file, byte[] wanted) throws IOException {
    Path path = Path.of("..").resolve(file);
    boolean current = Files.exists(path) && Arrays.equals(Files.readAllBytes(path), wanted);
    if (!current) {
      Files.createDirectories(path.getParent());
      Files.write(path, wanted);
    }
    assertThat(current).as("%s was out of date and has been rewritten; commit it", file).isTrue();
  }
}
