package platen.controller.language.escpos;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.Arrays;
import platen.controller.language.table.Args;
import platen.controller.language.table.Handler;
import platen.controller.language.table.Shape;

/** The commands that keep a host's own data in flash memory. */
final class RecordCommands {
  private static final int KEY = 5;
  private static final int DATA = 7;
  private static final int USER_BYTES = 1024;
  private static final int MAX_READ = 80;
  private static final String ALL_BYTES = "all";

  private RecordCommands() {}

  static void addTo(Rows rows) {
    rows.group("User NV memory");
    add(rows, "0|48 b c1 c2", "Erase a record", RecordCommands::erase);
    add(rows, "1|49 b c1 c2 d1...dk", "Store a record", RecordCommands::store);
    add(rows, "2|50 b c1 c2", "Send a record", RecordCommands::send);
    add(rows, "3|51 b", "Send used memory", (till, args) -> sendCount(till, 0x28, used(till)));
    add(
        rows,
        "4|52 b",
        "Send free memory",
        (till, args) -> sendCount(till, 0x29, till.setup.userMemory() - used(till)));
    add(
        rows,
        "5|53 b",
        "Send key codes",
        (till, args) -> till.replies.transfer(0x71, till.flash.records().keys()));
    add(rows, "6|54 b d1 d2 d3", "Erase all records", RecordCommands::eraseAll);
    if (!rows.citizen()) {
      rows.add(
          "FS g 1",
          "m a1 a2 a3 a4 nL nH d1...dk",
          "Write user memory",
          Shape.counted16(5),
          RecordCommands::write);
      rows.add("FS g 2", "m a1 a2 a3 a4 nL nH", "Read user memory", RecordCommands::read);
    }
  }

  private static void add(Rows rows, String parameters, String name, Handler<Till> handler) {
    rows.function("GS ( C", "0 " + parameters, name, handler);
  }

  private static int used(Till till) {
    return till.flash.records().used();
  }

  private static void sendCount(Till till, int id, int bytes) {
    till.replies.sendBlock(id, Integer.toString(Math.max(0, bytes)));
  }

  private static void erase(Till till, Args args) {
    String key = Rows.key(args, KEY);
    if (key != null) {
      till.flash.records().remove(key);
    }
  }

  private static void eraseAll(Till till, Args args) {
    if (Rows.spells(args, KEY, "CLR")) {
      till.flash.records().clear();
    }
  }

  private static void store(Till till, Args args) {
    String key = Rows.key(args, KEY);
    byte[] data = args.copy(DATA, args.size());
    if (key == null || !Rows.text(args, DATA, args.size()).matches("[ -\\xFE]+")) {
      till.log.warn("a record is not stored, because its key code or data is out of range");
    } else if (!till.flash.records().putWithin(till.setup.userMemory(), key, data)) {
      till.log.warn("record \"" + key + "\" is not stored, because the memory is full");
    }
  }

  private static void send(Till till, Args args) {
    String key = Rows.key(args, KEY);
    byte[] data = key == null ? null : till.flash.records().get(key);
    till.replies.transfer(0x70, data == null ? new byte[0] : data);
  }

  private static void write(Till till, Args args) {
    if (args.u32(1) + args.u16(5) <= USER_BYTES) {
      byte[] memory = userBytes(till);
      System.arraycopy(args.copy(DATA, args.size()), 0, memory, args.u16(1), args.u16(5));
      till.flash.userBytes().put(ALL_BYTES, memory);
    }
  }

  private static void read(Till till, Args args) {
    if (args.u32(1) + args.u16(5) <= USER_BYTES && args.u16(5) <= MAX_READ) {
      till.replies.sendInformation(
          new String(userBytes(till), args.u16(1), args.u16(5), ISO_8859_1));
    }
  }

  private static byte[] userBytes(Till till) {
    byte[] stored = till.flash.userBytes().get(ALL_BYTES);
    return stored == null
        ? " ".repeat(USER_BYTES).getBytes(ISO_8859_1)
        : Arrays.copyOf(stored, USER_BYTES);
  }
}
