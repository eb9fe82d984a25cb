package platen.hal.port.tcp;

import static org.assertj.core.api.Assertions.assertThat;
import static platen.hal.port.Printer.await;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import platen.hal.port.Link;
import platen.hal.port.Printer;

class TcpPortTest {
  private final Printer printer = new Printer();
  private final TcpPort port = new TcpPort(new InetSocketAddress("127.0.0.1", 0), 0);
  private final List<Socket> clients = new ArrayList<>();
  private int number;

  @BeforeEach
  void open() throws IOException {
    number = Integer.parseInt(port.open(printer).replace("TCP 127.0.0.1:", ""));
  }

  @AfterEach
  void close() throws IOException {
    port.close();
    for (Socket client : clients) {
      client.close();
    }
  }

  @Test
  void aFullLinkHoldsTheClientBackAndLosesNothing() throws IOException {
    byte[] job = new byte[1_000_000];
    new Random(1).nextBytes(job);
    Socket client = connect();
    CompletableFuture<Void> sent = CompletableFuture.runAsync(() -> sendAndClose(client, job));
    Link link = printer.nextLink();
    await(() -> link.received().room() == 0);
    ByteArrayOutputStream received = new ByteArrayOutputStream();
    for (int i = 0; i < 10; i++) {
      received.writeBytes(Printer.take(link, job.length / 10));
    }
    sent.join();
    await(link::ended);
    assertThat(received.toByteArray()).isEqualTo(job);
  }

  @Test
  void aHalfClosedClientGetsItsRepliesAndThenTheEnd() throws IOException {
    Socket client = connect();
    client.shutdownOutput();
    Link link = printer.nextLink();
    await(link::ended);
    Printer.reply(link, 0x12);
    link.release();
    assertThat(client.getInputStream().readAllBytes()).containsExactly(0x12);
  }

  @Test
  void theLongestSilentClientMakesRoomWhenAllConnectionsAreTaken() throws IOException {
    List<Link> links = new ArrayList<>();
    for (int i = 0; i < TcpPort.MAX_CONNECTIONS; i++) {
      connect();
      links.add(printer.nextLink());
    }
    clients.get(0).getOutputStream().write('a');
    await(() -> !links.get(0).received().isEmpty());
    assertThat(links).noneMatch(Link::ended);
    connect().getOutputStream().write('b');
    await(links.get(1)::ended);
    links.get(1).release();
    assertThat(Printer.take(printer.nextLink(), 1)).containsExactly('b');
    assertThat(links).filteredOn(Link::ended).hasSize(1);
  }

  private Socket connect() throws IOException {
    Socket client = new Socket("127.0.0.1", number);
    client.setSoTimeout(60_000);
    clients.add(client);
    return client;
  }

  private static void sendAndClose(Socket client, byte[] job) {
    try (client) {
      client.getOutputStream().write(job);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
