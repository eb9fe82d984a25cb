package platen.hal.board;

import java.util.Locale;

/** A plain on-off output. */
public enum Signal {
  DRAWER_1,
  DRAWER_2,
  BUZZER,
  ERROR_LED,
  PAPER_LED;

  /** Returns its key in {@code [outputs]}. */
  public String key() {
    return name().toLowerCase(Locale.ROOT) + "_pin";
  }
}
