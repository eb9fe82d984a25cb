package platen.controller.language.ipds;

import java.util.HexFormat;
import platen.controller.charset.CodePage;
import platen.controller.job.JobLog;
import platen.controller.job.Tracer;
import platen.controller.language.ipds.graphics.DrawingOrders;
import platen.controller.language.ipds.graphics.OrderSplitter;
import platen.controller.language.ipds.stream.Fields;
import platen.controller.language.ipds.stream.IpdsException;
import platen.controller.language.ipds.stream.Table;
import platen.controller.language.ipds.stream.Table.Row;
import platen.controller.language.ipds.text.TextControls;
import platen.controller.language.ipds.text.TextSplitter;
import platen.controller.language.ipds.text.TextSplitter.Piece;

/**
 * Tells a tracer what the bytes mean, down to text controls and drawing orders. It reads them as
 * they arrive, since those of an overlay are not run until later. Every byte is listed once.
 */
final class Listing {
  private static final int MOST_BYTES_SHOWN = 12;
  private static final int TRANSPARENT_DATA = 0xDA;

  private final JobLog log;
  private final CodePage codePage;
  private final TextSplitter text = new TextSplitter();
  private OrderSplitter orders = new OrderSplitter();
  private long listedTo;

  Listing(JobLog log, CodePage codePage) {
    this.log = log;
    this.codePage = codePage;
  }

  /** Lists the last {@code size} bytes as a transport record, or as the header of one. */
  void record(long size, String meaning) {
    long end = log.offset() + 1;
    listStray(end - size);
    list(end, "Record", meaning);
  }

  /** Lists the command that the byte in hand completes. */
  void command(int code, Fields data) {
    if (log.tracer() == null) {
      return;
    }
    long end = log.offset() + 1;
    long dataStart = end - data.size();
    listStray(log.commandOffset());
    Command command = Commands.find(code);
    if (command == null) {
      list(end, String.format("%04X", code), "Unknown command");
      return;
    }
    switch (code) {
      case Commands.EXECUTE_ORDER_ANY_STATE -> listOrder(end, Orders.ANY_STATE, data);
      case Commands.EXECUTE_ORDER_HOME_STATE -> listOrder(end, Orders.HOME_STATE, data);
      case Commands.WRITE_TEXT, Commands.WRITE_GRAPHICS -> {
        list(dataStart, command.mnemonic(), command.syntax().name());
        listData(code, data, dataStart);
      }
      default -> list(end, command.mnemonic(), describe(command.syntax().name(), data));
    }
    if (command.role() != Command.Role.DATA && command.role() != Command.Role.ASIDE) {
      text.reset();
      orders = new OrderSplitter();
    }
  }

  void endJob() {
    listStray(log.offset() + 1);
    listedTo = 0;
  }

  private void listOrder(long end, Table<?> table, Fields data) {
    listRow(end, table, data.u16(0), data.part(2, data.size()));
  }

  private void listData(int code, Fields data, long start) {
    try {
      if (code == Commands.WRITE_TEXT) {
        listText(data, start);
      } else {
        listGraphics(data, start);
      }
      list(start + data.size(), "...", "Goes on in the next command");
    } catch (IpdsException exception) {
      orders = new OrderSplitter();
      list(start + data.size(), "...", exception.sense().sentence());
    }
  }

  private void listText(Fields data, long start) throws IpdsException {
    int runStart = 0;
    for (int i = 0; i < data.size(); i++) {
      Piece piece = text.accept(data.u8(i));
      if (piece != Piece.CODE_POINT) {
        listCodePoints(start + i, data.part(runStart, i - runStart));
        runStart = i + 1;
      }
      if (piece == Piece.CONTROL && text.type() == TRANSPARENT_DATA) {
        String code = TextControls.TABLE.spell(TRANSPARENT_DATA);
        list(start + i + 1, code, "Transparent Data: " + quote(text.parameters()));
      } else if (piece == Piece.CONTROL) {
        listRow(start + i + 1, TextControls.TABLE, text.type(), text.parameters());
      }
    }
    listCodePoints(start + data.size(), data.part(runStart, data.size()));
  }

  private void listCodePoints(long end, Fields run) {
    if (run.size() > 0) {
      list(end, "Text", quote(run));
    }
  }

  private void listGraphics(Fields data, long start) throws IpdsException {
    for (int i = 0; i < data.size(); i++) {
      if (orders.accept(data.u8(i))) {
        listRow(start + i + 1, DrawingOrders.TABLE, orders.code(), orders.operands());
      }
    }
  }

  private void listRow(long end, Table<?> table, int code, Fields parameters) {
    Row<?> row = table.find(code);
    list(
        end,
        table.spell(code),
        row == null ? "Unknown" : describe(row.syntax().name(), parameters));
  }

  private void listStray(long end) {
    list(end, "...", "Not a whole command");
  }

  private void list(long end, String code, String meaning) {
    Tracer tracer = log.tracer();
    if (tracer != null && end > listedTo) {
      tracer.command(listedTo, end, code, meaning);
      listedTo = end;
    }
  }

  private String quote(Fields codes) {
    StringBuilder quoted = new StringBuilder("\"");
    for (int i = 0; i < codes.size(); i++) {
      quoted.appendCodePoint(codePage.codePoint(codes.u8(i)));
    }
    return quoted.append('"').toString();
  }

  private static String describe(String name, Fields parameters) {
    if (parameters.size() > MOST_BYTES_SHOWN) {
      return name + ": " + parameters.size() + " bytes";
    }
    String values = HexFormat.of().withUpperCase().formatHex(parameters.toArray());
    return values.isEmpty() ? name : name + ": " + values;
  }
}
