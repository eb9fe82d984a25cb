package platen.controller.panel;

import static java.nio.charset.StandardCharsets.UTF_8;
import static platen.hal.config.Spelling.nameOf;

import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import platen.controller.panel.console.Console;
import platen.controller.panel.console.PrinterView;
import platen.controller.panel.console.StatusView;
import platen.controller.panel.console.Totals;
import platen.controller.status.Condition;
import platen.controller.status.Fault;

/** The printer in Prometheus's text format. Names are a promise to users: add, but never rename. */
final class Metrics {
  private record Reading(PrinterView printer, StatusView status, Totals totals) {}

  private final StringBuilder text = new StringBuilder();

  private Metrics() {}

  static void addTo(Router router, Loop loop, Console console) {
    router.add(
        "GET",
        "/metrics",
        (request, path) -> {
          Reading reading =
              loop.ask(() -> new Reading(console.printer(), console.status(), console.totals()));
          Metrics metrics = new Metrics();
          metrics.addStatus(reading.printer(), reading.status());
          metrics.addTotals(reading.totals());
          request.send(Request.TEXT + "; version=0.0.4", metrics.text.toString().getBytes(UTF_8));
        });
  }

  private void addStatus(PrinterView printer, StatusView status) {
    head("info", "The board, and the language in use.");
    text.append(
        "platen_info{board=\"%s\",language=\"%s\"} 1\n"
            .formatted(escaped(printer.board()), status.language()));
    List<Fault> faults = status.faults().stream().map(StatusView.FaultView::name).toList();
    flags(
        "state", "1 for the printer's state.", StatusView.State.values(), List.of(status.state()));
    flags("fault", "1 for each fault that stops the printer.", Fault.values(), faults);
    flags("condition", "1 for each condition that holds.", Condition.values(), status.conditions());
    single("buffer_bytes", "Bytes in the receive buffer.", status.bufferBytes());
    single("buffer_capacity_bytes", "The size of the receive buffer.", status.bufferCapacity());
    single("head_temperature_celsius", "The head's temperature.", status.headCelsius());
    single("supply_volts", "The head's supply.", status.supplyVolts());
  }

  private void addTotals(Totals totals) {
    single("jobs_total", "Jobs that have had the printer.", totals.jobs());
    single("jobs_cancelled_total", "Jobs that the operator cancelled.", totals.cancelledJobs());
    single("received_bytes_total", "Bytes of jobs.", totals.bytes());
    single("unknown_commands_total", "Commands that were not known.", totals.unknownCommands());
    single("paper_meters_total", "Paper that has passed the head.", totals.paperMetres());
    head("faults_total", "How often each fault has begun.");
    series("faults_total", "fault", Fault.values(), each -> totals.faults().getOrDefault(each, 0L));
  }

  private <E extends Enum<E>> void flags(String name, String help, E[] all, List<E> raised) {
    head(name, help);
    series(name, name, all, each -> raised.contains(each) ? 1 : 0);
  }

  private <E extends Enum<E>> void series(
      String name, String label, E[] all, Function<E, Number> value) {
    for (E each : all) {
      text.append(
          "platen_%s{%s=\"%s\"} %s\n".formatted(name, label, nameOf(each), value.apply(each)));
    }
  }

  private void single(String name, String help, @Nullable Number value) {
    head(name, help);
    text.append("platen_%s %s\n".formatted(name, value == null ? "NaN" : value));
  }

  private void head(String name, String help) {
    String type = name.endsWith("_total") ? "counter" : "gauge";
    text.append("# HELP platen_%s %s\n# TYPE platen_%s %s\n".formatted(name, help, name, type));
  }

  private static String escaped(String label) {
    return label.replace("\\", "\\\\").replace("\"", "\\\"").replace("\n", "\\n");
  }
}
