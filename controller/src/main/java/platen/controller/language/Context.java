package platen.controller.language;

import platen.controller.job.JobLog;
import platen.controller.line.LineQueue;
import platen.controller.state.StateStore;
import platen.controller.status.Policy;
import platen.controller.status.PrinterStatus;
import platen.hal.board.Profile;

/** Everything that an interpreter may touch. */
public record Context(
    Profile profile,
    LineQueue lines,
    JobLog log,
    PrinterStatus status,
    Policy policy,
    StateStore store,
    Controls controls) {}
