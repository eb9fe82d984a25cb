package platen.controller.state;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.TRUNCATE_EXISTING;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import platen.controller.job.Trouble;

/**
 * Keeps a {@link StateStore} in a folder, one {@link StateFile} a record. A thread of its own does
 * the writing, by way of a new file and a rename, so a kill leaves the old record or the new one.
 */
public final class StateFolder implements AutoCloseable {
  private static final String SUFFIX = ".state";

  private final Path folder;
  private final Consumer<String> complaints;
  private final StateStore store;

  // A record that is saved again before it was written is written only once.
  private final Map<String, byte[]> unwritten = new ConcurrentHashMap<>();
  private final ExecutorService writer =
      Executors.newSingleThreadExecutor(task -> new Thread(task, "platen-state"));

  /**
   * Reads the folder, creating it if need be.
   *
   * @param complaints hears of damaged files and failed writes, on any thread
   * @throws IOException if the folder cannot be used, or a newer Platen wrote it
   */
  public StateFolder(Path folder, Consumer<String> complaints) throws IOException {
    this.folder = folder;
    this.complaints = complaints;
    Files.createDirectories(folder);
    Map<String, byte[]> records = new HashMap<>();
    try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, "*" + SUFFIX)) {
      for (Path file : files) {
        read(file, records);
      }
    }
    store = new StateStore(records, this::save);
  }

  public StateStore store() {
    return store;
  }

  /** Waits until all that was saved is on disk. */
  public void flush() {
    CompletableFuture.runAsync(() -> {}, writer).join();
  }

  @Override
  public void close() {
    flush();
    writer.shutdown();
  }

  private void read(Path file, Map<String, byte[]> records) throws IOException {
    String name = file.getFileName().toString();
    try {
      records.put(name.substring(0, name.length() - SUFFIX.length()), StateFile.read(file));
    } catch (StateFile.DamagedException e) {
      Path aside = file.resolveSibling(name + ".damaged");
      for (int n = 2; Files.exists(aside); n++) {
        aside = file.resolveSibling(name + ".damaged-" + n);
      }
      Files.move(file, aside);
      complaints.accept(
          "%s is damaged (%s). It was kept as %s, and its settings are back to their defaults."
              .formatted(file, e.getMessage(), aside.getFileName()));
    }
  }

  private void save(String name, byte[] content) {
    if (unwritten.put(name, content) == null) {
      writer.execute(() -> write(name));
    }
  }

  private void write(String name) {
    byte[] content = unwritten.remove(name);
    Path file = folder.resolve(name + SUFFIX);
    try {
      if (content != null) {
        replace(file, StateFile.frame(content));
      }
    } catch (IOException e) {
      complaints.accept(
          file + " could not be written, and keeps its old content: " + Trouble.of(e));
    }
  }

  private void replace(Path file, ByteBuffer bytes) throws IOException {
    Path fresh = file.resolveSibling(file.getFileName() + ".new");
    try (FileChannel channel = FileChannel.open(fresh, CREATE, WRITE, TRUNCATE_EXISTING)) {
      while (bytes.hasRemaining()) {
        channel.write(bytes);
      }
      channel.force(true);
    } catch (IOException e) {
      // On a full disk, the piece that did fit is room that others need.
      if (!Files.isDirectory(fresh)) {
        Files.deleteIfExists(fresh);
      }
      throw e;
    }
    Files.move(fresh, file, StandardCopyOption.ATOMIC_MOVE);
    // The rename itself survives a power cut only once the folder is on disk.
    try (FileChannel directory = FileChannel.open(folder, READ)) {
      directory.force(true);
    }
  }
}
