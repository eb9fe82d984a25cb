package platen.hal.port;

import org.jspecify.annotations.Nullable;
import platen.hal.board.Profile;
import platen.hal.config.Section;
import platen.hal.unit.Time;

/**
 * What a board says of its host ports. Every key is optional.
 *
 * @param jobIdle the silence that ends a job
 * @param commandIdle the silence that ends one inside a command, on a connection that is still open
 * @param listen the address that TCP listens on
 */
public record PortsSpec(long jobIdle, long commandIdle, String listen, @Nullable Integer tcpPort) {

  /** Reads {@code [host]} and the section of each port. */
  public static PortsSpec read(Profile profile) {
    Section host = profile.file().section("host");
    Section tcp = profile.file().section("tcp");
    // Ending a job ejects a form, which is worse to get wrong than the end of a receipt.
    long jobIdle = seconds(host, "job_idle_s", profile.thermal() ? 2 : 5);
    return new PortsSpec(
        jobIdle,
        Math.max(jobIdle, seconds(host, "command_idle_s", 10)),
        tcp.text("listen", "127.0.0.1"),
        tcp.has("port") ? tcp.integer("port", 0, 65_535) : null);
  }

  private static long seconds(Section section, String key, int otherwise) {
    return section.has(key) ? section.duration(key, 0.05, 3600) : otherwise * Time.SECOND;
  }
}
