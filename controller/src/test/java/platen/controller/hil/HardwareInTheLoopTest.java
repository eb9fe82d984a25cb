package platen.controller.hil;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.nio.file.Path;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import platen.controller.testing.Terminal;

/**
 * The checks of {@code platen hil}, one test each. They run on the simulator unless {@code -Dhil}
 * gives the options for a real board; see docs/hil.md.
 */
class HardwareInTheLoopTest {
  @TestFactory
  Stream<DynamicTest> checks(@TempDir Path out) throws Exception {
    String given = System.getProperty("hil");
    String options = given == null ? "--board kiosk-ppu700 --sim" : given + " --unattended";
    Stream<Object> start = Stream.of("hil", "--out", out);
    Terminal run = Terminal.platen(Stream.concat(start, Stream.of(options.split(" +"))).toArray());
    assertThat(out.resolve("hil.xml")).as(run.err()).exists();

    NodeList cases =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(out.resolve("hil.xml").toFile())
            .getElementsByTagName("testcase");
    assertThat(cases.getLength()).isEqualTo(run.out().lines().count() - 1);
    return IntStream.range(0, cases.getLength())
        .mapToObj(i -> (Element) cases.item(i))
        .map(check -> dynamicTest(check.getAttribute("name"), () -> judge(check)));
  }

  private static void judge(Element check) {
    Element verdict = (Element) check.getFirstChild();
    assumeTrue(!verdict.getTagName().equals("skipped"), verdict.getAttribute("message"));
    assertThat(verdict.getTagName()).as(verdict.getAttribute("message")).isNotEqualTo("failure");
  }
}
