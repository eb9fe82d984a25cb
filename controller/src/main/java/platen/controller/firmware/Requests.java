package platen.controller.firmware;

import java.util.ArrayDeque;
import java.util.Queue;
import platen.controller.language.Controls;
import platen.hal.board.Signal;

/** What an interpreter has asked of the firmware, kept until the interpreter has returned. */
final class Requests implements Controls {
  private final Firmware firmware;
  private final JobListener listener;
  private final Queue<Runnable> pending = new ArrayDeque<>();

  Requests(Firmware firmware, JobListener listener) {
    this.firmware = firmware;
    this.listener = listener;
  }

  void serve() {
    while (!pending.isEmpty()) {
      pending.remove().run();
    }
  }

  @Override
  public void reply(int b) {
    listener.reply(new byte[] {(byte) b});
  }

  @Override
  public void reply(byte[] bytes) {
    listener.reply(bytes);
  }

  @Override
  public void recover() {
    pending.add(firmware::recover);
  }

  @Override
  public void clearBuffers() {
    pending.add(firmware::clearBuffers);
  }

  @Override
  public void kickDrawer(int drawer, long nanos) {
    Signal signal = drawer == 1 ? Signal.DRAWER_1 : Signal.DRAWER_2;
    pending.add(() -> firmware.devices().outputs().pulse(signal, nanos));
  }

  @Override
  public void switchLanguage(String name) {
    pending.add(() -> Languages.named(name).ifPresent(firmware.input()::start));
  }

  @Override
  public void showMessage(String text) {
    pending.add(() -> firmware.showMessage(text));
  }
}
