package platen.hal.port.tcp;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.channels.Selector;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import org.junit.jupiter.api.Test;
import platen.hal.port.ByteQueue;
import platen.hal.port.Link;
import platen.hal.port.Printer;

class TcpConnectionTest {
  @Test
  void roomThatComesJustAfterItStoppedListeningIsNotMissed() throws IOException {
    Link link = new Link("client", Link.Kind.CONNECTION, () -> {});
    ByteQueue received = link.received();
    received.add(new byte[received.room()], received.room());
    try (ServerSocketChannel server =
            ServerSocketChannel.open().bind(new InetSocketAddress("127.0.0.1", 0));
        SocketChannel channel = SocketChannel.open(server.getLocalAddress());
        Selector selector = Selector.open()) {
      TcpConnection connection = new TcpConnection(channel, selector, link);

      connection.serve(new byte[16], new Printer());
      received.remove(received.size());
      assertThat(connection.heldBack()).as("asks to be served again").isTrue();

      connection.serve(new byte[16], new Printer());
      assertThat(connection.heldBack()).isFalse();
    }
  }
}
