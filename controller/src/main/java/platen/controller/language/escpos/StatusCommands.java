package platen.controller.language.escpos;

import static java.nio.charset.StandardCharsets.UTF_8;

import platen.controller.charset.MultiByteEncoding;
import platen.controller.language.escpos.host.RealTime;
import platen.controller.language.escpos.host.Replies;
import platen.controller.language.escpos.memory.MemorySwitch;
import platen.controller.language.escpos.memory.Model;
import platen.controller.language.escpos.memory.PaperLayout;
import platen.controller.language.escpos.memory.Setting;
import platen.controller.language.table.Args;
import platen.controller.language.table.Handler;
import platen.hal.unit.Time;

/** The commands that ask the printer something, and the rows that step over real-time commands. */
final class StatusCommands {
  /** What GS I reports as the firmware's version. */
  static final String VERSION = "1.00 ESC/POS";

  private static final int CITIZEN_MODEL_ID = 0x30;
  private static final int EPSON_MODEL_ID = 0x63;
  private static final int ROM_VERSION = 0x01;
  private static final int PROCESS_ID = 0x22;
  private static final int BUZZER_DONE = 0x54;
  private static final int LINE_COUNTER = 20;
  private static final int CUT_COUNTER = 50;
  private static final int CUMULATIVE = 128;

  private StatusCommands() {}

  static void addTo(Rows rows) {
    rows.group("Real-time commands");
    rows.add("DLE", "", "Ignored on its own", Rows.noEffect());
    rows.add(
        "DLE EOT",
        "n",
        "Send status in real time",
        (till, args) ->
            args.size() > 0 && !rows.citizen() && RealTime.takesSecondParameter(args.at(0)) ? 2 : 1,
        Rows.noEffect());
    rows.add("DLE ENQ", "n", "Recover in real time", Rows.noEffect());
    addDc4(rows, "8 d1 d2 d3 d4 d5 d6 d7", "Clear the buffers in real time", Rows.noEffect());
    if (!rows.citizen()) {
      addDc4(rows, "1 m t", "Open the drawer in real time", Rows.noEffect());
      addDc4(rows, "2 a b", "Prepare for power-off", Rows.noEffect());
      addDc4(rows, "3 a n r t1 t2", "Sound the buzzer", StatusCommands::buzz);
      addDc4(rows, "7 m", "Send a status in real time", Rows.noEffect());
    }
    rows.function("GS ( D", "20 [a b]...", "Enable real-time commands", StatusCommands::enable);

    rows.group("Status");
    rows.add(
        "ESC v",
        "",
        "Send paper status",
        (till, args) -> till.replies.status(till.status::paperSensorsOfEscV));
    rows.add("GS a", "n", "Enable automatic status back", StatusCommands::enableAutoStatus);
    rows.add("GS r", "n", "Send status", StatusCommands::sendStatus);
    rows.add("GS I", "n", "Send printer identity", StatusCommands::sendIdentity);
    if (!rows.citizen()) {
      addEpsonRequests(rows);
    }
  }

  private static void addEpsonRequests(Rows rows) {
    rows.add("ESC u", "n", "Send drawer status", (t, args) -> t.replies.status(t.status::drawer));
    rows.function(
        "GS ( H",
        "48 m d1 d2 d3 d4",
        "Answer once everything before is printed",
        (till, args) -> till.replies.sendBlock(PROCESS_ID, Rows.text(args, 4, 8)));
    rows.function(
        "GS ( H",
        "49 m d",
        "Enable the off-line notice",
        (till, args) -> till.settings.set(Setting.OFFLINE_NOTICE, args.digit(4) != 0));
    // Neither status can change on this printer, so each is sent once, when it is enabled.
    rows.function("FS ( e", "51 n", "Enable extended status back", sendIfEnabled(3, "9@@\0"));
    rows.add("GS j", "n", "Enable ink status back", sendIfEnabled(0, "5@@\0"));
    rows.add(
        "GS g 0",
        "m nL nH",
        "Reset a maintenance counter",
        (till, args) -> till.counterOrigins.put(args.at(1), count(till, args.at(1))));
    rows.add("GS g 2", "m nL nH", "Send a maintenance counter", StatusCommands::sendCounter);
  }

  private static void addDc4(Rows rows, String parameters, String name, Handler<Till> handler) {
    rows.add("DLE DC4", parameters, name, StatusCommands::dc4Length, handler);
  }

  private static long dc4Length(Till till, Args args) {
    return switch (args.at(0)) {
      case 1, 2 -> 3;
      case 3 -> 6;
      case 7 -> 2;
      case 8 -> 8;
      default -> 1;
    };
  }

  private static void buzz(Till till, Args args) {
    long tenth = 100 * Time.MILLISECOND;
    till.mechanism.beep(args.at(3), args.at(4) * tenth, args.at(5) * tenth);
    till.replies.sendBlock(BUZZER_DONE, "@");
  }

  private static void enable(Till till, Args args) {
    for (int at = 3; at + 1 < args.size(); at += 2) {
      if (args.at(at) == 1 || args.at(at) == 2) {
        till.settings.set(
            args.at(at) == 1 ? Setting.REAL_TIME_PULSE : Setting.REAL_TIME_POWER_OFF,
            args.digit(at + 1));
      }
    }
  }

  private static Handler<Till> sendIfEnabled(int index, String status) {
    return (till, args) -> {
      if (args.at(index) != 0) {
        till.replies.send(status);
      }
    };
  }

  private static void enableAutoStatus(Till till, Args args) {
    till.settings.set(Setting.AUTO_STATUS, args.at(0));
    till.autoStatus.announce();
  }

  private static void sendStatus(Till till, Args args) {
    if (args.digit(0) == 1) {
      till.replies.status(till.status::paperSensors);
    } else if (args.digit(0) == 2 && !till.model.citizen()) {
      till.replies.status(till.status::drawer);
    } else if (args.digit(0) == 4 && !till.model.citizen()) {
      // No ink can run low.
      till.replies.send("\0");
    }
  }

  private static void sendIdentity(Till till, Args args) {
    Model model = till.model;
    Replies replies = till.replies;
    switch (args.digit(0)) {
      case 1 -> replies.status(() -> model.citizen() ? CITIZEN_MODEL_ID : EPSON_MODEL_ID);
      case 2 -> replies.send(Character.toString(typeId(till)));
      case 3 -> replies.status(() -> ROM_VERSION);
      case 4 -> sendMarkSizes(till);
      case 33 -> sendTypeInformation(till);
      case 65 -> replies.sendInformation(VERSION);
      case 66 -> replies.sendInformation(model.maker());
      case 67 -> replies.sendInformation(model.name());
      case 68 -> replies.sendInformation(model.serialNumber());
      case 69 -> replies.sendInformation(twoByteFont(model));
      default -> till.log.warn("GS I has no item " + args.at(0) + ", and gets no answer");
    }
  }

  private static int typeId(Till till) {
    boolean citizen = till.model.citizen();
    boolean cutter =
        citizen
            ? till.setup.on(MemorySwitch.CUTTER)
            : till.context.profile().file().section("cutter").present();
    return (till.model.twoByte() == null ? 0 : 0b0001)
        | (cutter ? 0b0010 : 0)
        | (citizen && till.context.policy().markedPaper ? 0b0100 : 0)
        | (citizen ? 0b1000 : 0);
  }

  private static void sendTypeInformation(Till till) {
    if (!till.model.citizen()) {
      till.replies.send("=!" + (char) ('@' | typeId(till)) + "@@\0");
    }
  }

  private static void sendMarkSizes(Till till) {
    if (till.model.citizen() && till.context.policy().markedPaper) {
      int pitch = (till.setup.layout().get(PaperLayout.Field.PITCH) + 5) / 10;
      int length = (till.setup.layout().get(PaperLayout.Field.MARK_LENGTH) + 5) / 10;
      till.replies.send("" + (char) (pitch % 256) + (char) (pitch / 256) + (char) length + '\0');
    }
  }

  private static String twoByteFont(Model model) {
    MultiByteEncoding encoding = model.twoByte();
    if (encoding == null) {
      return "";
    }
    return switch (encoding) {
      case GB18030 -> model.citizen() ? "GB-18030" : "CHINA GB18030";
      case SHIFT_JIS -> model.citizen() ? "KANJI" : "KANJI JAPANESE";
      case BIG5 -> "TAIWAN BIG-5";
      case EUC_KR -> "KOREA C-5601C";
      case UTF_8 -> "";
    };
  }

  private static void sendCounter(Till till, Args args) {
    int number = args.at(1);
    long origin = number < CUMULATIVE ? till.counterOrigins.getOrDefault(number, 0L) : 0;
    till.replies.sendInformation(Long.toString(count(till, number % CUMULATIVE) - origin));
  }

  private static long count(Till till, int number) {
    return switch (number) {
      case LINE_COUNTER -> till.output.fed() / till.standardLineSpacing();
      case CUT_COUNTER -> till.mechanism.cuts();
      default -> 0;
    };
  }
}
