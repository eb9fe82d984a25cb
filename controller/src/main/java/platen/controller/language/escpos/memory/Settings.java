package platen.controller.language.escpos.memory;

import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The present value of every {@link Setting}, and the tab stops: the manual's "work area". */
@SuppressWarnings("EnumOrdinal") // An array, since a map would box on every character.
public final class Settings {
  public static final int MAX_TABS = 32;

  private static final int DEFAULT_TAB_PITCH = 96;
  private static final List<Setting> ALL = List.of(Setting.values());
  private static final Set<Setting> STORED = EnumSet.range(Setting.FONT, Setting.COLLECT_SECONDS);

  private final int[] values = new int[ALL.size()];

  // In rising order; zero where there is none.
  private final int[] tabs = new int[MAX_TABS];

  public void reset() {
    for (int i = 0; i < values.length; i++) {
      values[i] = ALL.get(i).initial;
    }
    for (int i = 0; i < MAX_TABS; i++) {
      tabs[i] = (i + 1) * DEFAULT_TAB_PITCH;
    }
  }

  public int get(Setting setting) {
    return values[setting.ordinal()];
  }

  public boolean on(Setting setting) {
    return get(setting) != 0;
  }

  /** Sets a value, unless it is out of range: a printer ignores such a command. */
  public void set(Setting setting, int value) {
    if (value >= setting.min && value <= setting.max) {
      values[setting.ordinal()] = value;
    }
  }

  public void set(Setting setting, boolean on) {
    set(setting, on ? 1 : 0);
  }

  /** Sets a value, trimmed to its maximum. */
  public void setTrimmed(Setting setting, int value) {
    set(setting, Math.min(value, setting.max));
  }

  public void setTab(int index, int position) {
    tabs[index] = position;
  }

  /** Returns the first tab stop right of {@code position}, or -1. */
  public int tabAfter(int position) {
    for (int tab : tabs) {
      if (tab > position) {
        return tab;
      }
    }
    return -1;
  }

  /** Returns the values that GS ( M keeps, as entries for a shelf. */
  public Map<String, byte[]> toEntries() {
    Map<String, byte[]> entries = new HashMap<>();
    STORED.forEach(setting -> entries.put(setting.name(), Shelf.bytesOf(get(setting))));
    for (int i = 0; i < MAX_TABS; i++) {
      entries.put("TAB_" + i, Shelf.bytesOf(tabs[i]));
    }
    return entries;
  }

  /** Takes over whichever of those values the shelf has. */
  public void load(Shelf shelf) {
    STORED.forEach(setting -> set(setting, shelf.number(setting.name(), get(setting))));
    for (int i = 0; i < MAX_TABS; i++) {
      tabs[i] = shelf.number("TAB_" + i, tabs[i]);
    }
  }

  /** Takes over those values from another work area. */
  public void load(Settings other) {
    STORED.forEach(setting -> set(setting, other.get(setting)));
    System.arraycopy(other.tabs, 0, tabs, 0, MAX_TABS);
  }
}
