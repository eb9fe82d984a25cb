package platen.controller.panel;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import platen.controller.panel.console.Job;
import platen.controller.panel.console.JobView;
import platen.controller.panel.console.Refusal;

/** What can be downloaded of a job. It is made on the main loop, and used on an HTTP thread. */
final class JobFiles {
  private static final String BYTES = "job.prn";
  private static final String COMMANDS = "commands.txt";
  private static final String BINARY = "application/octet-stream";
  private static final Pattern ON_DISK =
      Pattern.compile("page-\\d{3,9}\\.(png|pbm)|job\\.(pdf|txt)|report\\.json");
  private static final Map<String, String> TYPES =
      Map.of(
          "png", "image/png", "pdf", "application/pdf", "txt", Request.TEXT, "json", Request.JSON);

  private final JobView job;
  private final byte @Nullable [] bytes;
  private final @Nullable Path folder;

  JobFiles(Job source) {
    job = source.view();
    bytes = source.bytes();
    folder = source.folder();
  }

  JobView job() {
    return job;
  }

  /** Returns the names that {@link #send} would take now, with the pages in order. */
  List<String> names() throws IOException {
    List<String> names = new ArrayList<>(bytes == null ? List.of() : List.of(BYTES, COMMANDS));
    if (folder != null && Files.isDirectory(folder)) {
      try (Stream<Path> files = Files.list(folder)) {
        files
            .map(file -> file.getFileName().toString())
            .filter(ON_DISK.asMatchPredicate())
            .sorted(Comparator.comparing(String::length).thenComparing(Comparator.naturalOrder()))
            .forEach(names::add);
      }
    }
    return names;
  }

  void send(String name, Request request, Listings listings) throws IOException {
    String type = TYPES.getOrDefault(name.substring(name.lastIndexOf('.') + 1), BINARY);
    Path file = folder != null && ON_DISK.matcher(name).matches() ? folder.resolve(name) : null;
    if (bytes != null && name.equals(BYTES)) {
      request.send(type, bytes);
    } else if (bytes != null && name.equals(COMMANDS)) {
      request.send(type, listings.of(bytes));
    } else if (file != null && Files.isRegularFile(file)) {
      request.send(type, file);
    } else {
      throw new Refusal(
          Refusal.Reason.NOT_FOUND,
          "Job %d has no %s. Its field \"files\" lists what it has.".formatted(job.id(), name));
    }
  }
}
