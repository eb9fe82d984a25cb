package platen.controller.language.forms;

import java.util.List;
import java.util.Set;
import platen.controller.language.forms.Setup.Option;
import platen.controller.language.matrix.Carriage;
import platen.controller.language.matrix.Form;
import platen.controller.language.matrix.MatrixPrinter;
import platen.controller.language.matrix.TabStops;
import platen.controller.language.table.CommandTable;
import platen.hal.unit.Length;

/** The commands that are the same in PPDS and the FX dialects, and the rules that span a table. */
public final class SharedCommands {
  private static final int UNITS_PER_INCH = 120;
  private static final long LONGEST_S828_FORM = 24 * Length.INCH;
  private static final int LONGEST_FORM_INCHES = 113;
  private static final long LONGEST_FORM = Length.inches(1138, 10);

  /** The 4247 takes each of these after an ESC as well. */
  private static final List<String> CONTROLS =
      List.of("NUL", "BEL", "BS", "HT", "LF", "VT", "FF", "CR", "DC1", "DC2", "DC3", "DC4", "CAN");

  /** The 4247's buffer-terminating conditions, but for those that print the line anyway. */
  private static final Set<String> TERMINATORS =
      Set.of(
          "BS",
          "HT",
          "SI",
          "SO",
          "DC2",
          "DC4",
          "ESC SI",
          "ESC SO",
          "ESC 0",
          "ESC 1",
          "ESC 2",
          "ESC 3",
          "ESC A",
          "ESC d",
          "ESC e",
          "ESC S",
          "ESC T",
          "ESC E",
          "ESC F",
          "ESC G",
          "ESC H",
          "ESC -",
          "ESC K",
          "ESC L",
          "ESC Y",
          "ESC Z",
          "ESC *",
          "ESC <",
          "ESC U",
          "DC4 DC4 ESC A");

  private static final Set<String> PPDS_TERMINATORS =
      Set.of("ESC :", "ESC M", "ESC P", "ESC I", "ESC X", "ESC _", "ESC [ @", "ESC [ -");

  private static final Set<String> FX_TERMINATORS =
      Set.of("ESC M", "ESC g", "ESC p", "ESC k", "ESC Q", "ESC l");

  private SharedCommands() {}

  /** Adds the shared and the native rows to an emulation's own. */
  public static <S extends Personality> void complete(
      CommandTable<S> table, Model model, boolean ppds) {
    table.group("Moving the print position");
    table.add("CR", "", "Carriage return", (p, a) -> carriageReturn(p.forms()));
    table.add("FF", "", "Form feed", (p, a) -> formFeed(p.forms()));
    if (ppds || model.is4247()) {
      table.add("LF", "", "Line feed", (p, a) -> lineFeed(p.forms()));
      table.add("ESC d", "nL nH", "Move right n/120 inch", (p, a) -> move(p.forms(), a.u16(0)));
      table.add("ESC e", "nL nH", "Move left n/120 inch", (p, a) -> move(p.forms(), -a.u16(0)));
    }
    table.group("Setting the page format");
    table.add(
        "ESC C",
        "n",
        "Set page length in lines",
        (p, a) -> setLength(p.forms(), a.at(0) * p.forms().printer.form.lineSpacing));
    table.add(
        "ESC C NUL", "n", "Set page length in inches", (p, a) -> setInches(p.forms(), a.at(0)));
    table.group("Mechanical control");
    table.add("ESC EM", "n", "Control the sheet feeder; no effect", (p, a) -> {});
    table.add(
        "BEL",
        "",
        "Beep",
        (p, a) -> {
          if (!p.forms().setup.has(Option.SILENT)) {
            p.forms().printer.beep();
          }
        });
    table.include(NativeCommands.table(model));
    if (model.isS828()) {

      table.precede(code -> true, p -> p.forms().barCodeMode.endSymbol());
    }
    if (ppds || model.is4247()) {
      Set<String> own = ppds ? PPDS_TERMINATORS : FX_TERMINATORS;
      table.precede(
          code -> TERMINATORS.contains(code) || own.contains(code),
          p -> p.forms().printer.releaseLine());
      CONTROLS.forEach(control -> table.alias("ESC " + control, control));
    }
  }

  private static void lineFeed(FormsPrinter forms) {
    beginVerticalMove(forms);
    forms.printer.lineFeed();
  }

  /** Prints the line, and returns the carriage if the set-up says that vertical moves do. */
  public static void beginVerticalMove(FormsPrinter forms) {
    forms.printer.printLine();
    if (forms.setup.has(Option.AUTO_CR)) {
      forms.printer.carriageReturn();
    }
  }

  /** Moves down to a stop, or by one line if it is {@link TabStops#NONE} or off the form. */
  public static void tabDown(FormsPrinter forms, long stop) {
    MatrixPrinter printer = forms.printer;
    if (stop == TabStops.NONE || stop >= printer.form.bottomMargin()) {
      lineFeed(forms);
    } else {
      beginVerticalMove(forms);
      printer.style.doubleWideLine = false;
      printer.feedTo(stop);
    }
  }

  /** After a change of pitch, the 4247 goes on at the next whole column. */
  public static void changePitch(Personality p, long pitch, boolean condensed) {
    MatrixPrinter printer = p.forms().printer;
    long before = printer.style.singleColumnWidth();
    p.selectPitch(pitch, condensed);
    long column = printer.style.singleColumnWidth();
    if (p.forms().model.is4247() && column != before) {
      Carriage carriage = printer.carriage;
      carriage.moveTowards(
          carriage.left()
              + Length.covering(carriage.position() - carriage.left(), column) * column);
    }
  }

  private static void carriageReturn(FormsPrinter forms) {
    forms.printer.carriageReturn();
    forms.printer.style.doubleWideLine = false;
    if (forms.setup.has(Option.AUTO_LF)) {
      forms.printer.lineFeed();
    }
  }

  private static void formFeed(FormsPrinter forms) {
    Form form = forms.printer.form;
    forms.printer.carriageReturn();
    boolean atTop = form.isBlank() && form.position() == form.topMargin();
    if (!atTop || !forms.setup.has(Option.SUPPRESS_BLANK_FORMS)) {
      forms.printer.formFeed();
    }
  }

  private static void move(FormsPrinter forms, int units) {
    Carriage carriage = forms.printer.carriage;
    carriage.moveTowards(carriage.position() + Length.inches(units, UNITS_PER_INCH));
  }

  private static void setInches(FormsPrinter forms, int inches) {
    long length = Math.min(inches, LONGEST_FORM_INCHES) * Length.INCH;
    if (!forms.model.isS828() || length <= LONGEST_S828_FORM) {
      setLength(forms, length);
    }
  }

  private static void setLength(FormsPrinter forms, long length) {
    if (length >= Form.MIN_LENGTH && length < LONGEST_FORM) {
      forms.printer.setFormLength(length);
    }
  }
}
