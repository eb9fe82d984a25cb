package platen.controller.language.escpos;

import platen.controller.language.escpos.host.Replies;
import platen.controller.language.escpos.memory.Setting;
import platen.controller.language.escpos.picture.Graphics;
import platen.controller.language.table.Args;
import platen.controller.language.table.Handler;

/** FS ( E, which has NV pictures printed at the top and the bottom of each receipt. */
final class LogoCommands {
  private static final String LOGO_OPTIONS = "logo-when";

  private LogoCommands() {}

  static void addTo(Rows rows) {
    rows.function("FS ( E", "60 m c d1 d2 d3", "Cancel a logo", LogoCommands::cancelLogo);
    rows.function("FS ( E", "61 m c", "Send a logo's settings", LogoCommands::sendLogo);
    rows.function("FS ( E", "62 m kc1 kc2 a n", "Set the top logo", setLogo(Graphics.TOP_LOGO));
    rows.function("FS ( E", "63 m kc1 kc2 a", "Set the bottom logo", setLogo(Graphics.BOTTOM_LOGO));
    rows.function(
        "FS ( E",
        "64 m [a n]...",
        "Store further logo settings",
        (till, args) -> till.flash.options().put(LOGO_OPTIONS, args.copy(4, 14)));
    rows.function(
        "FS ( E",
        "65 m a n",
        "Enable or disable a logo",
        (till, args) ->
            till.settings.set(
                args.bit(4, 0) ? Setting.BOTTOM_LOGO : Setting.TOP_LOGO, !args.bit(5, 0)));
  }

  private static Handler<Till> setLogo(String which) {
    return (till, args) -> {
      if (Rows.key(args, 4) != null && args.at(6) >= '0' && args.at(6) <= '2') {
        till.flash.options().put(which, args.copy(4, 8));
      }
    };
  }

  private static String logoKey(int which) {
    return which == '0' ? Graphics.TOP_LOGO : which == '1' ? Graphics.BOTTOM_LOGO : LOGO_OPTIONS;
  }

  private static void cancelLogo(Till till, Args args) {
    if (Rows.spells(args, 5, "CLR")) {
      till.flash.options().remove(logoKey(args.at(4)));
    }
  }

  private static void sendLogo(Till till, Args args) {
    StringBuilder fields = new StringBuilder().append((char) args.at(4));
    byte[] stored = till.flash.options().get(logoKey(args.at(4)));
    for (int i = 0; stored != null && i < stored.length; i++) {
      fields.append(Replies.SEPARATOR).append(stored[i] & 0xFF);
    }
    till.replies.sendBlock(0x48, fields.toString());
  }
}
