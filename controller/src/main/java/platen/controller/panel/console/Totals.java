package platen.controller.panel.console;

import java.util.Map;
import platen.controller.status.Fault;

/**
 * What the printer has done since it was switched on, for any thread.
 *
 * @param faults how often each fault has begun
 */
public record Totals(
    long jobs,
    long cancelledJobs,
    long bytes,
    long unknownCommands,
    double paperMetres,
    Map<Fault, Long> faults) {}
