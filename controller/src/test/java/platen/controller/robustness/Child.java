package platen.controller.robustness;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Java processes of their own, for tests that kill one or hold it to the stated heap. */
final class Child {
  private Child() {}

  static ProcessBuilder running(Class<?> main, Object... arguments) {
    List<String> java =
        List.of(
            tool("java"),
            "-Xmx128m",
            "-XX:+UseSerialGC",
            // Else a full collection leaves some dead space, which would count as live.
            "-XX:MarkSweepDeadRatio=0",
            "-XX:TieredStopAtLevel=" + (Thorough.ON ? 4 : 1),
            "-Djava.awt.headless=true",
            "-cp",
            System.getProperty("java.class.path"),
            main.getName());
    return new ProcessBuilder(
            Stream.concat(java.stream(), Stream.of(arguments).map(String::valueOf)).toList())
        .redirectErrorStream(true);
  }

  /** Returns a program of the JDK that runs the tests. */
  static String tool(String name) {
    return Path.of(System.getProperty("java.home"), "bin", name).toString();
  }
}
