package platen.controller.cli;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import picocli.CommandLine.Parameters;
import platen.controller.job.Trouble;

/** The job named on the command line. */
final class JobSource {
  @Parameters(
      paramLabel = "FILE",
      description = "The bytes that a host would send; - for standard input.")
  private String name = "-";

  InputStream open() {
    if (name.equals("-")) {
      return System.in;
    }
    if (Files.isDirectory(Path.of(name))) {
      throw new UsageException(name + " is a folder. Name the job's file.");
    }
    try {
      return Files.newInputStream(Path.of(name));
    } catch (IOException e) {
      throw new UsageException(Trouble.of(e));
    }
  }
}
