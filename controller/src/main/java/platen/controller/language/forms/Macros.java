package platen.controller.language.forms;

import platen.controller.language.Context;

/**
 * The stored set-ups, which the S828 calls user macros. One that was never written holds the
 * factory settings. The 4247's configuration is the first.
 */
public final class Macros {
  public static final int COUNT = 4;

  private static final String DEFAULT_RECORD = "forms-default-macro";
  private static final byte VERSION = 1;

  private final Context context;
  private int selected = 1;

  Macros(Context context) {
    this.context = context;
    byte[] record = context.store().load(DEFAULT_RECORD);
    if (record != null && record.length == 2 && record[0] == VERSION) {
      select(record[1]);
    }
  }

  /** Returns a copy of the selected set-up. */
  public Setup load() {
    byte[] record = context.store().load(recordName(selected));
    Setup stored = record == null ? null : Setup.fromBytes(record);
    return stored == null ? Setup.read(context.profile()) : stored;
  }

  /** Replaces the selected set-up. */
  public void save(Setup setup) {
    context.store().save(recordName(selected), setup.toBytes());
  }

  /** Replaces every set-up, and has the printer start with the first. */
  public void saveAll(Setup setup) {
    for (int macro = 1; macro <= COUNT; macro++) {
      context.store().save(recordName(macro), setup.toBytes());
    }
    startWith(1);
  }

  /** Names the set-up that the printer starts with, from 1. Any other number is ignored. */
  public void startWith(int macro) {
    if (exists(macro)) {
      context.store().save(DEFAULT_RECORD, new byte[] {VERSION, (byte) macro});
    }
  }

  void select(int macro) {
    selected = exists(macro) ? macro : selected;
  }

  private static boolean exists(int macro) {
    return macro >= 1 && macro <= COUNT;
  }

  private static String recordName(int macro) {
    return "forms-macro-" + macro;
  }
}
