package platen.controller.testing;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import platen.controller.cli.Main;

/** {@code platen run --sim} on a thread of this JVM, until it is closed. */
public final class RunningPlaten implements AutoCloseable {
  // Only a test that is going to fail waits this long.
  private static final int PATIENCE_MILLIS = 120_000;

  private final StringWriter said = new StringWriter();
  private final CompletableFuture<Integer> status = new CompletableFuture<>();
  private final Path out;
  private final Thread thread;

  /** Starts it, and waits until it is ready. */
  public RunningPlaten(Path out, Object... options) {
    this.out = out;
    String[] args =
        Stream.concat(Stream.of("run", "--sim", "--out", out), Stream.of(options))
            .map(String::valueOf)
            .toArray(String[]::new);
    PrintWriter writer = new PrintWriter(said, true);
    thread = new Thread(() -> status.complete(Main.run(writer, writer, args)));
    thread.start();
    awaitLine("Ready");
  }

  /** Waits until a condition holds. */
  public static void await(String what, BooleanSupplier condition) {
    for (int waited = 0; waited < PATIENCE_MILLIS && !condition.getAsBoolean(); waited += 5) {
      LockSupport.parkNanos(5_000_000);
    }
    assertThat(condition.getAsBoolean()).as(what).isTrue();
  }

  /** Returns the first TCP port that is named in a printer's output. */
  public static int portIn(String output) {
    Matcher place = Pattern.compile("TCP 127\\.0\\.0\\.1:(\\d+)").matcher(output);
    assertThat(place.find()).as(output).isTrue();
    return Integer.parseInt(place.group(1));
  }

  public static Socket connect(int port) throws IOException {
    Socket socket = new Socket(InetAddress.getByName("127.0.0.1"), port);
    socket.setSoTimeout(PATIENCE_MILLIS);
    return socket;
  }

  /** Returns standard output and standard error so far. */
  public String said() {
    return said.toString();
  }

  public void awaitLine(String part) {
    await(part, () -> said().contains(part) || status.isDone());
    assertThat(said()).contains(part);
  }

  public int port() {
    return portIn(said());
  }

  public Socket connect() throws IOException {
    return connect(port());
  }

  /** Sends a job on a connection of its own, and returns the replies once the printer closes it. */
  public byte[] send(Object... parts) throws IOException {
    try (Socket socket = connect()) {
      socket.getOutputStream().write(Bytes.of(parts));
      socket.shutdownOutput();
      return socket.getInputStream().readAllBytes();
    }
  }

  /** Waits until a job is written, and returns its folder. */
  public Path job(int number) {
    Path folder = out.resolve("job-%04d".formatted(number));
    awaitLine(folder + ":");
    return folder;
  }

  public JsonObject report(int number) throws IOException {
    String text = Files.readString(job(number).resolve("report.json"));
    return JsonParser.parseString(text).getAsJsonObject();
  }

  /** Stops it, and returns its exit status. */
  public int stop() {
    if (!status.isDone()) {
      thread.interrupt();
    }
    return status.join();
  }

  @Override
  public void close() {
    stop();
  }
}
