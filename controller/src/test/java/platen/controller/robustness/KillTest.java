package platen.controller.robustness;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import platen.controller.state.StateFolder;

/** SIGKILL in the middle of a write leaves a whole record, and none older than was on disk. */
class KillTest {
  private static final int KILLS = Thorough.ON ? 200 : 5;
  private static final String RECORD = "logo";
  private static final int RECORD_BYTES = 384 * 1024;

  /** Saves ever newer editions of a record, and says the number of each that is on disk. */
  static final class Writer {
    private Writer() {}

    public static void main(String[] args) throws IOException {
      try (StateFolder folder = new StateFolder(Path.of(args[0]), System.out::println)) {
        for (int number = Integer.parseInt(args[1]); !System.out.checkError(); number++) {
          folder.store().save(RECORD, edition(number));
          folder.flush();
          System.out.println(number);
        }
      }
    }
  }

  @Test
  void killsDuringWritesLoseNothing(@TempDir Path folder) throws Exception {
    Random random = new Random(9);
    List<String> complaints = new ArrayList<>();
    int stored = 0;
    int inMidWrite = 0;
    for (int kill = 0; kill < KILLS; kill++) {
      int confirmed = writeUntilKilled(folder, stored + 1, random.nextInt(20_000_000));
      inMidWrite += Files.exists(folder.resolve(RECORD + ".state.new")) ? 1 : 0;

      try (StateFolder reopened = new StateFolder(folder, complaints::add)) {
        byte[] record = reopened.store().load(RECORD);
        assertThat(complaints).isEmpty();
        stored = ByteBuffer.wrap(record).getInt();
        assertThat(stored).isBetween(confirmed, confirmed + 1);
        assertThat(record).isEqualTo(edition(stored));
      }
    }
    System.out.println(KILLS + " kills, " + inMidWrite + " of them with a file half written");
  }

  private static int writeUntilKilled(Path folder, int first, long nanos) throws Exception {
    Process writer = Child.running(Writer.class, folder, first).start();
    try (BufferedReader said = writer.inputReader()) {
      assertThat(said.readLine()).isEqualTo(Integer.toString(first));
      LockSupport.parkNanos(nanos);
      writer.toHandle().destroyForcibly();
      writer.waitFor();
      return said.lines().mapToInt(Integer::parseInt).max().orElse(first);
    } finally {
      writer.destroyForcibly();
    }
  }

  private static byte[] edition(int number) {
    ByteBuffer content = ByteBuffer.allocate(RECORD_BYTES);
    while (content.hasRemaining()) {
      content.putInt(number);
    }
    return content.array();
  }
}
