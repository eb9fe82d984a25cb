package platen.controller.language.escpos.memory;

import platen.controller.job.JobLog;
import platen.controller.state.StateStore;

/**
 * The non-volatile areas that a host fills.
 *
 * @param records GS ( C
 * @param userBytes FS g
 * @param graphics GS ( L
 * @param bitImages FS q
 * @param userPage GS ( E functions 7 to 10
 * @param workArea GS ( M
 * @param options whether the work area loads by itself, and the logos of FS ( E
 */
public record Flash(
    Shelf records,
    Shelf userBytes,
    Shelf graphics,
    Shelf bitImages,
    Shelf userPage,
    Shelf workArea,
    Shelf options) {

  public static Flash open(StateStore store, JobLog log) {
    return new Flash(
        new Shelf(store, "escpos-records", log),
        new Shelf(store, "escpos-user-bytes", log),
        new Shelf(store, "escpos-graphics", log),
        new Shelf(store, "escpos-bit-images", log),
        new Shelf(store, "escpos-user-page", log),
        new Shelf(store, "escpos-work-area", log),
        new Shelf(store, "escpos-options", log));
  }
}
