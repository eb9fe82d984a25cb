package platen.controller.engine;

import platen.controller.job.JobLog;
import platen.controller.status.Policy;
import platen.controller.status.PrinterStatus;
import platen.hal.device.Devices;

/** What a print engine works with, besides its line buffers. */
public record Surroundings(
    Devices devices, PrinterStatus status, Policy policy, JobLog log, PaperLog paperLog) {}
