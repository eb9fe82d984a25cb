package platen.controller.language.forms;

/** The emulations that a host can switch to. */
public enum Mode {
  /** The one that the printer started in. */
  DEFAULT,
  EPSON_FX,
  PROPRINTER,
  IBM_2381,
  ANSI,
  /** The Proprinter with AGM on. */
  PROPRINTER_XL24,
  EPSON_LQ
}
