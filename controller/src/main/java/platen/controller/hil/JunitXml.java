package platen.controller.hil;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import platen.hal.unit.Time;

/** Writes results in the form that test servers read. */
public final class JunitXml {
  private JunitXml() {}

  public static void write(Path file, String suite, List<Result> results) throws IOException {
    try (Writer text = Files.newBufferedWriter(file)) {
      XMLStreamWriter xml = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(text);
      xml.writeStartDocument("UTF-8", "1.0");
      xml.writeCharacters("\n");
      xml.writeStartElement("testsuite");
      xml.writeAttribute("name", suite);
      xml.writeAttribute("tests", String.valueOf(results.size()));
      xml.writeAttribute("failures", count(results, Result.Outcome.FAILED));
      xml.writeAttribute("errors", "0");
      xml.writeAttribute("skipped", count(results, Result.Outcome.SKIPPED));
      xml.writeAttribute("time", seconds(results.stream().mapToLong(Result::nanos).sum()));
      for (Result result : results) {
        xml.writeCharacters("\n  ");
        writeCase(xml, suite, result);
      }
      xml.writeCharacters("\n");
      xml.writeEndDocument();
      xml.writeCharacters("\n");
      xml.close();
    } catch (XMLStreamException e) {
      throw new IOException(file + ": " + e.getMessage(), e);
    }
  }

  private static void writeCase(XMLStreamWriter xml, String suite, Result result)
      throws XMLStreamException {
    xml.writeStartElement("testcase");
    xml.writeAttribute("classname", suite);
    xml.writeAttribute("name", result.check());
    xml.writeAttribute("time", seconds(result.nanos()));
    if (result.outcome() == Result.Outcome.PASSED) {
      xml.writeStartElement("system-out");
      xml.writeCharacters(result.detail());
    } else {
      xml.writeStartElement(result.outcome() == Result.Outcome.FAILED ? "failure" : "skipped");
      xml.writeAttribute("message", result.detail());
    }
    xml.writeEndElement();
    xml.writeEndElement();
  }

  private static String count(List<Result> results, Result.Outcome outcome) {
    return String.valueOf(results.stream().filter(result -> result.outcome() == outcome).count());
  }

  private static String seconds(long nanos) {
    return String.format(Locale.ROOT, "%.3f", Time.toSeconds(nanos));
  }
}
