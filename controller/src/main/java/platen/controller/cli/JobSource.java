package platen.controller.cli;

import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.zip.GZIPInputStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Parameters;
import platen.controller.job.Trouble;
import platen.controller.recognise.Recogniser;

/** The job named on the command line. A gzip file is unpacked on the way. */
final class JobSource implements Closeable {
  private static final String STANDARD_INPUT = "-";
  private static final byte[] GZIP_START = {0x1F, (byte) 0x8B, 0x08};

  @Parameters(
      paramLabel = "FILE",
      description = "The bytes that a host would send; - for standard input.")
  private String name = STANDARD_INPUT;

  private @Nullable InputStream stream;
  private long size;

  /** Returns the job's bytes, from where the last reader left off. */
  InputStream open() throws IOException {
    if (stream == null) {
      stream = new BufferedInputStream(openFile());
      if (Arrays.equals(peek(stream, GZIP_START.length), GZIP_START)) {
        stream = new BufferedInputStream(new GZIPInputStream(stream));
        size = 0;
      }
    }
    return stream;
  }

  /** Returns the job's first bytes, and leaves them to be read. */
  byte[] sample() throws IOException {
    return peek(open(), Recogniser.SAMPLE_BYTES);
  }

  /** Returns the length of the opened job, or zero if that is not known. */
  long size() {
    return size;
  }

  @Override
  public void close() throws IOException {
    if (stream != null) {
      stream.close();
      stream = null;
    }
  }

  @Override
  public String toString() {
    return name.equals(STANDARD_INPUT) ? "standard input" : name;
  }

  private InputStream openFile() {
    if (name.equals(STANDARD_INPUT)) {
      return System.in;
    }
    Path path = Path.of(name);
    if (Files.isDirectory(path)) {
      throw new UsageException(name + " is a folder. Name the job's file.");
    }
    try {
      size = Files.size(path);
      // A channel's stream cannot tell how much is available on a pipe, which buffering asks.
      return Files.isRegularFile(path) ? Files.newInputStream(path) : new FileInputStream(name);
    } catch (IOException e) {
      throw new UsageException(Trouble.of(e));
    }
  }

  private static byte[] peek(InputStream in, int count) throws IOException {
    in.mark(count);
    byte[] bytes = in.readNBytes(count);
    in.reset();
    return bytes;
  }
}
