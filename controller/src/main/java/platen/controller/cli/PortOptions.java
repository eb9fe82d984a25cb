package platen.controller.cli;

import java.net.InetSocketAddress;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import platen.hal.port.HostPort;
import platen.hal.port.PortsSpec;
import platen.hal.port.TcpPort;

/** The options that choose the ports. Each replaces what the board says of that port. */
final class PortOptions {
  private static final int RAW_PRINTING_PORT = 9100;
  private static final int LAST_PORT = 65_535;

  @Option(
      names = "--tcp",
      paramLabel = "PORT",
      description = "Raw TCP; 0 takes a free port. With no port of any kind named, 9100.")
  private @Nullable Integer tcp;

  @Option(
      names = "--listen",
      paramLabel = "ADDRESS",
      description = "Where TCP listens; 0.0.0.0 is every network. Default: 127.0.0.1.")
  private @Nullable String listen;

  /** Returns the ports, not yet open. */
  List<HostPort> ports(PortsSpec spec) {
    List<HostPort> ports = new ArrayList<>();
    Integer number = tcp == null ? spec.tcpPort() : tcp;
    if (number != null || ports.isEmpty()) {
      String address = listen == null ? spec.listen() : listen;
      ports.add(tcpPort(address, number == null ? RAW_PRINTING_PORT : number, spec));
    }
    return ports;
  }

  private static TcpPort tcpPort(String address, int number, PortsSpec spec) {
    if (number < 0 || number > LAST_PORT) {
      throw new UsageException(number + " is no TCP port. Give 0 to " + LAST_PORT + ".");
    }
    return new TcpPort(new InetSocketAddress(address, number), spec.commandIdle());
  }
}
