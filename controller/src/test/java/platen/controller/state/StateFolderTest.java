package platen.controller.state;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StateFolderTest {
  // "PLATEN", a version, the content 01 02 03, and the CRC-32 that Python's zlib gives for those.
  private static final String VERSION_1 = "504c4154454e0001010203be1a6e36";
  private static final String VERSION_2 = "504c4154454e0002010203acafc1d8";

  @TempDir private Path folder;
  private final List<String> complaints = new ArrayList<>();

  private byte[] reopenAndLoad() throws IOException {
    try (StateFolder state = new StateFolder(folder, complaints::add)) {
      return state.store().load("logo");
    }
  }

  private void save(byte... content) throws IOException {
    try (StateFolder state = new StateFolder(folder, complaints::add)) {
      state.store().save("logo", content);
    }
  }

  @Test
  void formatOneIsWrittenAndReadAsDocumented() throws IOException {
    save(new byte[] {1, 2, 3});

    assertThat(folder.resolve("logo.state")).hasBinaryContent(HexFormat.of().parseHex(VERSION_1));
    assertThat(reopenAndLoad()).containsExactly(1, 2, 3);
    assertThat(complaints).isEmpty();
  }

  @Test
  void everyFlippedByteAndEveryTruncationIsSetAsideAndReported() throws IOException {
    byte[] good = HexFormat.of().parseHex(VERSION_1);
    for (int i = 0; i < 2 * good.length; i++) {
      byte[] bad = Arrays.copyOf(good, Math.min(i, good.length));
      if (i >= good.length) {
        bad[i - good.length] ^= 0x10;
      }
      Files.write(folder.resolve("logo.state"), bad);

      assertThat(reopenAndLoad()).isNull();

      String aside = "logo.state.damaged" + (i == 0 ? "" : "-" + (i + 1));
      assertThat(folder.resolve(aside)).hasBinaryContent(bad);
      assertThat(complaints.get(i)).contains("logo.state is damaged", aside);
    }
  }

  @Test
  void aNewerFormatIsRefusedAndLeftAlone() throws IOException {
    Files.write(folder.resolve("logo.state"), HexFormat.of().parseHex(VERSION_2));

    assertThatThrownBy(this::reopenAndLoad).hasMessageContaining("written by a newer Platen");
    assertThat(folder.resolve("logo.state")).exists();
  }

  @Test
  void aHalfWrittenSuccessorIsIgnored() throws IOException {
    save((byte) 7);
    Files.write(folder.resolve("logo.state.new"), new byte[] {'P', 'L'});

    assertThat(reopenAndLoad()).containsExactly(7);
    assertThat(complaints).isEmpty();
  }

  @Test
  void aFailedWriteIsReportedAndKeepsTheOldContent() throws IOException {
    save((byte) 7);
    Files.createDirectory(folder.resolve("logo.state.new"));

    save((byte) 8);

    assertThat(complaints).singleElement().asString().contains("logo.state could not be written");
    assertThat(reopenAndLoad()).containsExactly(7);
  }
}
