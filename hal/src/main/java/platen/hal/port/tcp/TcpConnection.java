package platen.hal.port.tcp;

import java.io.IOException;
import java.net.StandardSocketOptions;
import java.nio.ByteBuffer;
import java.nio.channels.SelectionKey;
import java.nio.channels.Selector;
import java.nio.channels.SocketChannel;
import org.tinylog.Logger;
import platen.hal.port.ByteQueue;
import platen.hal.port.Exchange;
import platen.hal.port.Link;

/** Moves bytes between one socket and its link. It stays open until the job is on paper. */
final class TcpConnection {
  private final SocketChannel channel;
  private final SelectionKey key;
  private final Link link;
  private long heardAt = System.nanoTime();

  TcpConnection(SocketChannel channel, Selector selector, Link link) throws IOException {
    this.channel = channel;
    this.link = link;
    try {
      channel.setOption(StandardSocketOptions.TCP_NODELAY, true);
      channel.setOption(StandardSocketOptions.SO_KEEPALIVE, true);
      key = channel.configureBlocking(false).register(selector, SelectionKey.OP_READ);
    } catch (IOException e) {
      channel.close();
      throw e;
    }
  }

  Link link() {
    return link;
  }

  /** Returns for how long the client has had nothing to say. */
  long silence() {
    return link.received().isEmpty() ? System.nanoTime() - heardAt : 0;
  }

  /**
   * Returns whether the last {@link #serve} stopped listening for lack of room. The link may have
   * room again by now, but nothing tells the selector so.
   */
  boolean heldBack() {
    return !link.ended() && (key.interestOps() & SelectionKey.OP_READ) == 0;
  }

  /** Does what can be done without waiting. Returns false once the connection is closed. */
  boolean serve(byte[] scratch, Exchange exchange) {
    boolean last = link.released();
    write(scratch);
    if (last) {
      close();
      return false;
    }
    if (wantsBytes() && read(scratch)) {
      exchange.wake();
    }
    key.interestOps(
        (wantsBytes() ? SelectionKey.OP_READ : 0)
            | (link.replies().isEmpty() ? 0 : SelectionKey.OP_WRITE));
    return true;
  }

  void close() {
    try {
      channel.close();
    } catch (IOException e) {
      Logger.debug(e);
    }
  }

  private boolean wantsBytes() {
    return !link.ended() && link.received().room() > 0;
  }

  /** Returns whether there is news. */
  private boolean read(byte[] scratch) {
    int count;
    try {
      count = channel.read(ByteBuffer.wrap(scratch, 0, Math.min(scratch.length, room())));
    } catch (IOException e) {
      count = -1;
    }
    if (count > 0) {
      link.received().add(scratch, count);
      heardAt = System.nanoTime();
    } else if (count < 0) {
      link.end();
    }
    return count != 0;
  }

  private int room() {
    return link.received().room();
  }

  private void write(byte[] scratch) {
    ByteQueue replies = link.replies();
    int count = replies.peek(scratch);
    try {
      replies.remove(count == 0 ? 0 : channel.write(ByteBuffer.wrap(scratch, 0, count)));
    } catch (IOException e) {
      // The client has gone without waiting for replies. What it sent is still read and printed.
      replies.remove(count);
    }
  }
}
