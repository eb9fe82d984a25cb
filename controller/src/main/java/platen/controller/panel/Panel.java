package platen.controller.panel;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.Inet6Address;
import java.net.InetAddress;
import java.util.Map;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.SynchronousQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import platen.controller.firmware.Firmware;
import platen.controller.panel.console.Console;
import platen.controller.panel.simulated.SimConsole;
import platen.hal.board.Profile;
import platen.hal.port.Exchange;
import platen.hal.port.HostPort;

/**
 * The operator panel, which to the printer is one more port. Each connection that is being served
 * has a thread of its own, so one that is stuck holds up neither the others nor the main loop.
 */
public final class Panel implements HostPort {
  private static final int MAX_CONNECTIONS = 64;
  private static final long THREAD_IDLE_SECONDS = 20;

  // The JDK's server takes its limits from system properties alone. Times are seconds.
  private static final Map<String, String> SERVER_LIMITS =
      Map.of(
          "jdk.httpserver.maxConnections", Integer.toString(MAX_CONNECTIONS),
          "sun.net.httpserver.maxReqTime", "120",
          "sun.net.httpserver.maxRspTime", "120",
          "sun.net.httpserver.maxReqHeaderSize", "32768",
          // A client that is still sending would not see why it was refused.
          "sun.net.httpserver.drainAmount", Integer.toString(64 << 20),
          "sun.net.httpserver.nodelay", "true");

  private final Access access;
  private final Console console;
  private final Router router;
  private final ExecutorService threads =
      new ThreadPoolExecutor(
          0,
          2 * MAX_CONNECTIONS,
          THREAD_IDLE_SECONDS,
          TimeUnit.SECONDS,
          new SynchronousQueue<>(),
          Panel::newThread);
  private @Nullable HttpServer server;

  /**
   * Makes a printer's panel, not yet open.
   *
   * @param sim null on real pins
   * @param decoding the printer's profile from a load of its own, for decoding jobs
   */
  public Panel(Access access, Firmware firmware, @Nullable SimConsole sim, Profile decoding) {
    this.access = access;
    console = sim == null ? new Console(firmware) : sim.console();
    router = new Router(access);
    Loop loop = new Loop(firmware.mailbox());
    new PrinterRoutes(loop, console, sim != null).addTo(router);
    new JobRoutes(loop, console, new Listings(decoding)).addTo(router);
    Metrics.addTo(router, loop, console);
    if (sim == null) {
      SimRoutes.addRefusalsTo(router);
    } else {
      new SimRoutes(loop, sim).addTo(router);
    }
  }

  @Override
  public String open(Exchange exchange) throws IOException {
    SERVER_LIMITS.forEach(System.getProperties()::putIfAbsent);
    HttpServer fresh;
    try {
      fresh = HttpServer.create(access.address(), MAX_CONNECTIONS);
    } catch (IOException e) {
      throw new IOException(
          "the panel cannot listen on %s: %s. Give --panel another port, or 0 for a free one."
              .formatted(url(access.address().getPort()), e.getMessage()),
          e);
    }
    fresh.createContext("/", router);
    fresh.setExecutor(threads);
    fresh.start();
    server = fresh;
    return url(fresh.getAddress().getPort()) + " (panel)";
  }

  @Override
  public long poll(long now) {
    return console.poll(now);
  }

  @Override
  public void close() {
    if (server != null) {
      server.stop(0);
      server = null;
    }
    threads.shutdownNow();
  }

  private String url(int port) {
    InetAddress address = access.address().getAddress();
    String host = address.getHostAddress();
    return "http://"
        + (address instanceof Inet6Address ? "[" + host + "]" : host)
        + ":"
        + port
        + "/";
  }

  private static Thread newThread(Runnable work) {
    Thread thread = new Thread(work, "platen-panel");
    thread.setDaemon(true);
    return thread;
  }
}
