package platen.controller.language.escpos.host;

import platen.controller.language.Controls;
import platen.controller.language.escpos.memory.Setting;
import platen.controller.language.escpos.memory.Settings;

/** Tells the host of changes unasked: automatic status back, and the off-line notice. */
public final class AutoStatus {
  /** For each bit of GS a, the bits of the four status bytes that it watches. */
  private static final int[] WATCHED = {0x04, 0x0168, 0x6C00, 0x0F_0000, 0, 0, 0x0200, 0};

  private static final int CITIZEN_ITEMS = 0x0E;
  private static final int OFFLINE_NOTICE = 0x23;

  private final StatusBytes bytes;
  private final Settings settings;
  private final Controls controls;
  private final int items;
  private int last;
  private boolean wasOffline;

  public AutoStatus(StatusBytes bytes, Settings settings, Controls controls, boolean citizen) {
    this.bytes = bytes;
    this.settings = settings;
    this.controls = controls;
    this.items = citizen ? CITIZEN_ITEMS : 0xFF;
  }

  /** Sends the status now if any item is enabled. */
  public void announce() {
    if (watched() != 0) {
      send();
    }
  }

  public void statusChanged() {
    if (((bytes.automatic() ^ last) & watched()) != 0) {
      send();
    }
    last = bytes.automatic();
    if (bytes.offline() && !wasOffline && settings.on(Setting.OFFLINE_NOTICE)) {
      sendOfflineNotice();
    }
    wasOffline = bytes.offline();
  }

  void send() {
    last = bytes.automatic();
    for (int i = 0; i < Integer.BYTES; i++) {
      controls.reply((last >> (Byte.SIZE * i)) & 0xFF);
    }
  }

  void sendOfflineNotice() {
    controls.reply(Replies.block(OFFLINE_NOTICE, ""));
  }

  private int watched() {
    int enabled = settings.get(Setting.AUTO_STATUS) & items;
    int mask = 0;
    for (int bit = 0; bit < WATCHED.length; bit++) {
      mask |= ((enabled >> bit) & 1) * WATCHED[bit];
    }
    return mask;
  }
}
