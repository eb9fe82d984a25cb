package platen.controller.language.escpos.host;

import platen.controller.language.Controls;
import platen.controller.language.RealTimeWatcher;
import platen.controller.language.escpos.memory.Setting;
import platen.controller.language.escpos.memory.Settings;
import platen.hal.unit.Time;

/**
 * Picks the real-time commands off the stream as it arrives. As on the printers, it knows nothing
 * of other commands, so the same bytes act inside picture data too.
 */
public final class RealTime implements RealTimeWatcher {
  private static final int DLE_EOT = 0x1004;
  private static final int DLE_ENQ = 0x1005;
  private static final int DLE_DC4 = 0x1014;
  private static final int PULSE = DLE_DC4 << 8 | 1;
  private static final long POWER_OFF = 0x10_1402_0108L;
  private static final int SEND_STATUS = DLE_DC4 << 8 | 7;

  /** Function 8 and its seven check bytes. */
  private static final long CLEAR = 0x0801_0314_0106_0208L;

  private static final int CLEARED = 0x25;
  private static final int NOTHING_TO_REPORT = 0x12;
  private static final long PULSE_UNIT = 100 * Time.MILLISECOND;

  private final Controls controls;
  private final Settings settings;
  private final StatusBytes bytes;
  private final AutoStatus autoStatus;
  private final Replies replies;
  private final Runnable pressFeed;
  private final boolean citizen;

  // The last eight bytes, the newest lowest, and the four before those.
  private long recent;
  private int earlier;

  public RealTime(
      Controls controls,
      Settings settings,
      StatusBytes bytes,
      AutoStatus autoStatus,
      Replies replies,
      Runnable pressFeed,
      boolean citizen) {
    this.controls = controls;
    this.settings = settings;
    this.bytes = bytes;
    this.autoStatus = autoStatus;
    this.replies = replies;
    this.pressFeed = pressFeed;
    this.citizen = citizen;
  }

  @Override
  public int arrived(int b) {
    earlier = earlier << Byte.SIZE | (int) (recent >>> 56);
    recent = recent << Byte.SIZE | b;
    if (before(1, 2) == DLE_EOT) {
      int answer = bytes.realTime(b);
      if (answer >= 0) {
        controls.reply(answer);
      }
      return !citizen && takesSecondParameter(b) ? 0 : 3;
    } else if (before(1, 2) == DLE_ENQ && !replies.transferring()) {
      request(b);
      return 3;
    } else if (recent == CLEAR && (earlier & 0xFFFF) == DLE_DC4 && !replies.transferring()) {
      controls.clearBuffers();
      controls.reply(Replies.block(CLEARED, ""));
      return 10;
    }
    return citizen ? 0 : epsonCommand(b);
  }

  /** Tells whether DLE EOT n has a second parameter on an Epson. */
  public static boolean takesSecondParameter(int n) {
    return n == 0 || n == 7 || n == 8 || n == 18;
  }

  private void request(int n) {
    if (n == 0) {
      pressFeed.run();
    }
    // An Epson also takes 0 as leave to go on after new paper.
    if (n <= 2 && (n > 0 || !citizen) && bytes.recoverable()) {
      if (n == 2) {
        controls.clearBuffers();
      }
      controls.recover();
    }
  }

  /** A drawer pulse returns no length: it stays in the stream, so that it counts as a job. */
  private int epsonCommand(int b) {
    int previous = (int) before(1, 1);
    if (before(2, 3) == PULSE) {
      if (previous <= 1 && b >= 1 && b <= 8 && settings.on(Setting.REAL_TIME_PULSE)) {
        controls.kickDrawer(previous + 1, b * PULSE_UNIT);
      }
    } else if (before(0, 5) == POWER_OFF && settings.on(Setting.REAL_TIME_POWER_OFF)) {
      controls.reply(new byte[] {';', '0', 0});
      return 5;
    } else if (before(1, 3) == SEND_STATUS) {
      sendStatus(b);
      return 4;
    } else if (before(2, 2) == DLE_EOT && takesSecondParameter(previous) && b >= 1 && b <= 3) {
      // Ink, peeler and interface status, none of which this printer has.
      controls.reply(NOTHING_TO_REPORT);
      return 4;
    }
    return 0;
  }

  private void sendStatus(int kind) {
    if (kind == 1) {
      autoStatus.send();
    } else if (kind == 4 && bytes.offline()) {
      autoStatus.sendOfflineNotice();
    }
  }

  /** Returns the {@code count} bytes that came before the last {@code skip}. */
  private long before(int skip, int count) {
    return (recent >>> (Byte.SIZE * skip)) & ~(-1L << (Byte.SIZE * count));
  }
}
