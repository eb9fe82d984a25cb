package platen.controller.panel;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static platen.controller.testing.Receipts.CUT;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import platen.controller.panel.console.History;
import platen.controller.testing.Bytes;
import platen.controller.testing.RunningPlaten;
import platen.controller.testing.Terminal;

class GuardsTest {
  private static final String TOKEN = "correct-horse-battery-staple";

  @TempDir private Path folder;

  private RunningPlaten run(Object... more) {
    List<Object> options = new ArrayList<>(List.of("--tcp", 0, "--panel", 0, "--speed", "max"));
    options.addAll(List.of(more));
    return new RunningPlaten(folder.resolve("out"), options.toArray());
  }

  /** Asks the panel on loopback, but calls it by another name. */
  private static String statusLine(Client api, String host) throws IOException {
    try (Socket socket = api.connect()) {
      socket.getOutputStream().write(Bytes.of("GET / HTTP/1.1\r\nHost: ", host, "\r\n\r\n"));
      return new String(socket.getInputStream().readNBytes("HTTP/1.1 200".length()), US_ASCII);
    }
  }

  @Test
  void itListensOnLoopbackAndAnswersToItsOwnNamesOnly() throws Exception {
    try (RunningPlaten platen = run()) {
      Client api = new Client(platen.said());
      assertThat(platen.said()).contains(api.url());
      for (String own : List.of("localhost:8080", "LOCALHOST", "127.0.0.1", "[::1]:80")) {
        assertThat(statusLine(api, own)).as(own).endsWith("200");
      }
      for (String other : List.of("shop.example", "localhost.example", "127.0.0.1.example", "")) {
        assertThat(statusLine(api, other)).as(other).endsWith("403");
      }
    }
  }

  @Test
  void anotherSitesPageCanDoNothing() throws Exception {
    try (RunningPlaten platen = run()) {
      Client api = new Client(platen.said());
      for (String origin : List.of("http://shop.example", "http://127.0.0.1:1", "null")) {
        assertThat(api.send("POST", "keys/offline", "", "Origin", origin).statusCode())
            .isEqualTo(403);
      }
      assertThat(api.get("status").get("state").getAsString()).isEqualTo("ready");
      assertThat(api.send("POST", "keys/offline", "", "Origin", api.url()).statusCode())
          .isEqualTo(200);
      assertThat(
              api.send("GET", "/", "")
                  .headers()
                  .firstValue("Content-Security-Policy")
                  .orElseThrow())
          .contains("default-src 'none'", "frame-ancestors 'none'")
          .doesNotContain("unsafe");
    }
  }

  @Test
  void aTokenGuardsAllButThePageAndIsNeverShown() throws Exception {
    Path file = Files.writeString(folder.resolve("token"), TOKEN + "\r\n");
    try (RunningPlaten platen = run("--panel-token-file", file, "--panel-host", "Till3.example")) {
      Client api = new Client(platen.said());
      for (String path : List.of("status", "jobs", "sim/paper.png", "/metrics")) {
        assertThat(api.send("GET", path, "").statusCode()).isEqualTo(401);
        for (String wrong : List.of(TOKEN, "Bearer " + TOKEN + "s", "Bearer correct")) {
          assertThat(api.send("GET", path, "", "Authorization", wrong).statusCode()).isEqualTo(401);
        }
        assertThat(api.send("GET", path, "", "Authorization", "Bearer " + TOKEN).statusCode())
            .isEqualTo(200);
      }
      assertThat(statusLine(api, "till3.example:8080")).endsWith("200");
      assertThat(statusLine(api, "till4.example:8080")).endsWith("403");
      assertThat(platen.said()).doesNotContain(TOKEN);
    }
  }

  @Test
  void anyOtherAddressNeedsAGoodToken() throws Exception {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> new Access(new InetSocketAddress(0), null, List.of()))
        .withMessageContaining("needs a token");
    Path file = Files.writeString(folder.resolve("token"), "tiny-secret");
    Terminal run =
        Terminal.platen(
            "run", "--sim", "--out", folder, "--tcp", 0, "--panel", 0, "--panel-token-file", file);
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("16 to 256").doesNotContain("tiny-secret");
  }

  @Test
  void onlyAJobsOwnFilesAreServed() throws Exception {
    try (RunningPlaten platen = run()) {
      Client api = new Client(platen.said());
      api.await(api.upload("x\n", CUT), "done");
      Files.writeString(platen.job(1).resolve("private.txt"), "private");
      for (String path :
          List.of("jobs/1/private.txt", "jobs/1/..", "jobs/1/..%2Fjob.txt", "/Panel.class")) {
        assertThat(api.send("GET", path, "").statusCode()).as(path).isEqualTo(404);
      }
    }
  }

  @Test
  void uploadsAreLimitedInSizeAndNumber() throws Exception {
    try (RunningPlaten platen = run()) {
      Client api = new Client(platen.said());
      api.call("POST", "keys/offline");
      assertThat(api.send("POST", "jobs", new byte[History.MAX_JOB_BYTES + 1]).statusCode())
          .isEqualTo(413);
      api.upload(new byte[History.MAX_JOB_BYTES]);
      assertThat(api.send("POST", "jobs", new byte[History.MAX_JOB_BYTES]).statusCode())
          .isEqualTo(503);
      for (int i = 1; i < 16; i++) {
        api.upload("x");
      }
      assertThat(api.send("POST", "jobs", "x").statusCode()).isEqualTo(503);
    }
  }

  @Test
  void stuckClientsHoldUpNobody() throws Exception {
    List<Socket> stuck = new ArrayList<>();
    try (RunningPlaten platen = run()) {
      Client api = new Client(platen.said());
      for (int i = 0; i < 20; i++) {
        Socket socket = api.connect();
        stuck.add(socket);
        String head = "POST /api/v1/jobs HTTP/1.1\r\nHost: localhost\r\nContent-Length: 99\r\n";
        socket.getOutputStream().write(Bytes.of(head, i % 2 == 0 ? "" : "\r\nhalf a job"));
      }
      assertThat(api.await(api.upload("x\n", CUT), "done").get("id").getAsInt()).isEqualTo(1);
      for (Socket socket : stuck) {
        socket.close();
      }
      api.await(api.upload("y\n", CUT), "done");
      assertThat(api.get("jobs").getAsJsonArray("jobs")).as("half a job is no job").hasSize(2);
    }
  }
}
