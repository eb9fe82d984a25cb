package platen.controller.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.lang.management.ManagementFactory;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Locale;
import java.util.concurrent.locks.LockSupport;

/**
 * Times the answer to DLE EOT while a printer on this computer is kept printing receipts. A bare
 * echo is timed in turn with it, to show how much of the figure is the computer's own. It needs
 * only the JDK: {@code java StatusLatency.java PORT}.
 */
public final class StatusLatency {
  private static final int WARM_UP = 2000;
  private static final int SAMPLES = 10_000;
  private static final long GAP_NANOS = 1_500_000;
  private static final byte[] DLE_EOT = {0x10, 4, 1};
  private static final byte[] RECEIPT =
      ("1 Espresso, double                       2.40\n".repeat(25) + "\u001dVB\0")
          .getBytes(StandardCharsets.US_ASCII);

  private interface Work {
    void run() throws IOException;
  }

  private StatusLatency() {}

  public static void main(String[] args) throws IOException {
    InetAddress here = InetAddress.getByName("127.0.0.1");
    int port = Integer.parseInt(args[0]);
    try (ServerSocket echoServer = new ServerSocket(0, 1, here);
        Socket echo = new Socket(here, echoServer.getLocalPort());
        Socket job = new Socket(here, port);
        Socket asker = new Socket(here, port)) {
      inBackground(() -> answer(echoServer.accept()));
      inBackground(() -> keepPrinting(job.getOutputStream()));
      long[] printer = new long[SAMPLES];
      long[] bare = new long[SAMPLES];
      for (int i = -WARM_UP; i < SAMPLES; i++) {
        printer[Math.max(0, i)] = ask(asker);
        bare[Math.max(0, i)] = ask(echo);
      }
      report("DLE EOT", printer);
      report("bare echo", bare);
    }
    System.out.printf(
        Locale.ROOT,
        "load %.1f on %d cores%n",
        ManagementFactory.getOperatingSystemMXBean().getSystemLoadAverage(),
        Runtime.getRuntime().availableProcessors());
  }

  private static long ask(Socket socket) throws IOException {
    socket.setTcpNoDelay(true);
    LockSupport.parkNanos(GAP_NANOS);
    long start = System.nanoTime();
    socket.getOutputStream().write(DLE_EOT);
    if (socket.getInputStream().read() != 0x12) {
      throw new IOException("the printer is not on line");
    }
    return System.nanoTime() - start;
  }

  private static void answer(Socket socket) throws IOException {
    socket.setTcpNoDelay(true);
    while (socket.getInputStream().readNBytes(DLE_EOT.length).length > 0) {
      socket.getOutputStream().write(0x12);
    }
  }

  private static void keepPrinting(OutputStream out) throws IOException {
    while (true) {
      out.write(RECEIPT);
    }
  }

  private static void inBackground(Work work) {
    Thread thread =
        new Thread(
            () -> {
              try {
                work.run();
              } catch (IOException closed) {
                return;
              }
            });
    thread.setDaemon(true);
    thread.start();
  }

  private static void report(String what, long[] nanos) {
    Arrays.sort(nanos);
    System.out.printf(
        Locale.ROOT,
        "%-9s median %.2f ms, 99th percentile %.2f ms, worst %.2f ms%n",
        what,
        nanos[SAMPLES / 2] / 1e6,
        nanos[SAMPLES * 99 / 100] / 1e6,
        nanos[SAMPLES - 1] / 1e6);
  }
}
