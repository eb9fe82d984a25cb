package platen.controller.language.escpos;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import platen.controller.language.escpos.host.Replies;
import platen.controller.language.escpos.memory.Setting;
import platen.controller.language.table.Args;
import platen.controller.language.table.Handler;
import platen.controller.line.Action;
import platen.controller.status.Condition;
import platen.controller.status.PrinterStatus;

/** The commands for paper with black marks, and for labels. */
final class MarkCommands {
  private static final int POSITION_REPLY = 0x38;
  private static final int LAYOUT_REPLY = 0x4B;
  private static final String LABEL_LAYOUT = "label-layout";

  private MarkCommands() {}

  static void addTo(Rows rows) {
    rows.group("Marked paper");
    rows.function("FS ( L", "48 m", "Send paper position", MarkCommands::sendPosition);
    rows.function("FS ( L", "66 m", "Feed to the cut position", toMark(Action.FEED_TO_MARK_CUT));
    rows.function("FS ( L", "67 m", "Feed to the first line", toMark(Action.FEED_TO_MARK_TOP));
    if (rows.citizen()) {
      rows.add(
          "ESC Y",
          "nL nH",
          "Set the feed after a mark",
          (till, args) -> till.settings.set(Setting.MARK_FEED, args.u16(0)));
      rows.add("GS S", "", "Find the next mark and cut", MarkCommands::cutAtMark);
    } else {
      rows.function("FS ( L", "33 sm [s;]...", "Set label layout", MarkCommands::setLayout);
      rows.function("FS ( L", "34 n", "Send label layout", MarkCommands::sendLayout);
      rows.function(
          "FS ( L", "65 m", "Feed to the peeling position", toMark(Action.FEED_TO_MARK_CUT));
      rows.function("FS ( L", "80 sn", "Set the margin for layout errors", Rows.noEffect());
    }
  }

  private static void cutAtMark(Till till, Args args) {
    if (till.context.policy().markedPaper && !till.layout.inPageMode()) {
      till.layout.feed(0);
      till.mechanism.cutAtMark();
    }
  }

  private static Handler<Till> toMark(Action place) {
    return (till, args) -> {
      if (args.digit(3) <= 2 && till.layout.atLineStart()) {
        till.mechanism.feedToMark(place, args.digit(3) > 0);
      }
    };
  }

  private static void sendPosition(Till till, Args args) {
    PrinterStatus status = till.context.status();
    char next = till.context.policy().markedPaper ? '@' : 'B';
    till.replies.sendBlock(
        POSITION_REPLY,
        () -> {
          int atCut = status.is(Condition.AT_MARK_CUT) ? 0b010 : 0;
          int atTop = status.is(Condition.AT_MARK_TOP) ? 0b100 : 0;
          return "" + (char) ('@' | atCut | atTop) + next;
        });
  }

  private static void setLayout(Till till, Args args) {
    till.flash.options().put(LABEL_LAYOUT, args.copy(3, 48));
    till.context.policy().markedPaper = args.at(3) != '0';
  }

  private static void sendLayout(Till till, Args args) {
    byte[] stored = till.flash.options().get(LABEL_LAYOUT);
    String layout = stored == null || stored.length == 0 ? "0" : new String(stored, ISO_8859_1);
    String fields = args.at(3) + ";" + layout.charAt(0) + ";" + layout.substring(1);
    till.replies.sendBlock(LAYOUT_REPLY, fields.replace(";", Replies.SEPARATOR));
  }
}
