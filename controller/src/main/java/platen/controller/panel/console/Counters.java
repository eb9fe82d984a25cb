package platen.controller.panel.console;

import java.util.EnumMap;
import java.util.EnumSet;
import java.util.Map;
import java.util.Set;
import platen.controller.firmware.Firmware;
import platen.controller.status.Fault;
import platen.controller.status.PrinterStatus;
import platen.hal.unit.Length;

/** Counts for the metrics. Main loop only. */
final class Counters {
  private final Firmware firmware;
  private final Map<Fault, Long> faultCounts = new EnumMap<>(Fault.class);
  private Set<Fault> faults = EnumSet.noneOf(Fault.class);
  private int statusSeen = -1;
  private long furthestPaper;
  private long jobs;
  private long cancelledJobs;
  private long bytes;
  private long unknownCommands;

  Counters(Firmware firmware) {
    this.firmware = firmware;
  }

  void countByte() {
    bytes++;
  }

  void countJob(boolean cancelled) {
    jobs++;
    cancelledJobs += cancelled ? 1 : 0;
    unknownCommands += firmware.context().log().unknownCommands().size();
  }

  /** Counts the faults that have begun since the last look. */
  void watchFaults() {
    PrinterStatus status = firmware.context().status();
    if (status.changes() != statusSeen) {
      statusSeen = status.changes();
      for (Fault fault : status.faults()) {
        faultCounts.merge(fault, faults.contains(fault) ? 0L : 1L, Long::sum);
      }
      faults = status.faults();
    }
  }

  Totals totals() {
    // Forms move backwards too, and a counter must not.
    furthestPaper = Math.max(furthestPaper, firmware.engine().paperPlace());
    double metres = Math.round(Length.toMillimetres(furthestPaper)) / 1000.0;
    return new Totals(jobs, cancelledJobs, bytes, unknownCommands, metres, Map.copyOf(faultCounts));
  }
}
