package platen.controller.language.forms;

import java.nio.ByteBuffer;
import platen.controller.language.table.Args;
import platen.controller.language.table.CommandTable;
import platen.controller.language.table.Shape;

/** The native commands that initialise, switch emulation, and read, write or recall a set-up. */
final class NativeSetupCommands {
  private static final String PREFIX = NativeCommands.PREFIX;
  private static final byte[] INTRODUCER = {0x14, 0x14, 0x1B};
  private static final int MODEL_TYPE = 0x42;
  private static final int MODEL_SUBTYPE = 0x47;

  /** The count's two bytes, the type and the sub-type come before a configuration's data. */
  private static final int DATA = 4;

  private static final int SAVED = 0;
  private static final int NOT_SAVED = 1;

  private NativeSetupCommands() {}

  static void addTo(CommandTable<Personality> table, Model model) {
    table.group("Native commands: set-up");
    table.add(
        PREFIX + "@",
        "",
        "Reinitialize printer",
        (p, a) -> {
          p.forms().printer.cancelLine();
          p.forms().recall(p);
        });
    table.add(PREFIX + "Y", "n", "Select emulation", NativeSetupCommands::selectEmulation);
    if (model.is4247()) {
      table.add(PREFIX + "h", "", "Read configuration", (p, a) -> read(p.forms()));
      table.add(
          PREFIX + "i",
          "nL nH type subtype data... sum",
          "Write configuration",
          Shape.counted16(0),
          (p, a) -> write(p.forms(), a));
    } else {
      table.add(PREFIX + "u", "n", "Select user macro", NativeSetupCommands::selectMacro);
      table.add(
          PREFIX + "D",
          "n",
          "Send panel messages to the host, or stop",
          (p, a) -> {
            if (a.digit(0) <= 1) {
              p.forms().messages.enable(a.digit(0) == 0);
            }
          });
    }
  }

  private static void selectEmulation(Personality p, Args a) {
    switch (a.digit(0)) {
      case 0 -> p.forms().switchTo(Mode.DEFAULT);
      case 1 -> p.forms().switchTo(Mode.EPSON_FX);
      case 2 -> p.forms().switchTo(Mode.PROPRINTER);
      case 5 -> p.forms().switchTo(Mode.IBM_2381);
      default -> {}
    }
  }

  /** The manual numbers the macros 1, 2, 4 and 5; 3 can only mean the third as well. */
  private static void selectMacro(Personality p, Args a) {
    int n = a.digit(0);
    if (n >= 1 && n <= Macros.COUNT + 1) {
      p.forms().macros.select(n <= 3 ? n : n - 1);
      p.forms().recall(p);
    }
  }

  private static void read(FormsPrinter forms) {
    byte[] data = forms.macros.load().toBytes();
    byte[] header = {(byte) (data.length + 3), 0, MODEL_TYPE, MODEL_SUBTYPE};
    ByteBuffer body = ByteBuffer.allocate(DATA + data.length + 1);
    reply(forms, 'h', body.put(header).put(data).put((byte) checksum(data)).array());
  }

  private static void write(FormsPrinter forms, Args a) {
    byte[] data = a.copy(DATA, a.size() - 1);
    Setup setup = Setup.fromBytes(data);
    int outcome = NOT_SAVED;
    if (a.at(2) != MODEL_TYPE || a.at(3) != MODEL_SUBTYPE) {
      forms.warn("the configuration is not saved, as it is for another model");
    } else if (checksum(data) != a.last()) {
      forms.warn("the configuration is not saved, as its checksum is wrong");
    } else if (setup == null) {
      forms.warn("the configuration is not saved, as its length or one of its values is wrong");
    } else {
      forms.macros.save(setup);
      outcome = SAVED;
    }
    reply(forms, 'i', new byte[] {(byte) outcome});
  }

  private static int checksum(byte[] data) {
    int sum = 0;
    for (byte b : data) {
      sum += b;
    }
    return sum & 0xFF;
  }

  private static void reply(FormsPrinter forms, char command, byte[] body) {
    ByteBuffer reply = ByteBuffer.allocate(INTRODUCER.length + 1 + body.length);
    forms
        .printer
        .context
        .controls()
        .reply(reply.put(INTRODUCER).put((byte) command).put(body).array());
  }
}
