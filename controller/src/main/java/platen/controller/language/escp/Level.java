package platen.controller.language.escp;

/** The three generations of ESC/P, which give some commands different units and meanings. */
public enum Level {
  NINE_PIN("escp9", "Epson ESC/P, 9-pin"),
  TWENTY_FOUR_PIN("escp24", "Epson ESC/P, 24-pin"),
  ESCP2("escp2", "Epson ESC/P 2");

  private final String languageName;
  private final String title;

  Level(String languageName, String title) {
    this.languageName = languageName;
    this.title = title;
  }

  String languageName() {
    return languageName;
  }

  String title() {
    return title;
  }

  boolean ninePin() {
    return this == NINE_PIN;
  }

  /** Returns how many units of ESC 3, ESC J and ESC j make an inch. */
  int fineFeedsPerInch() {
    return ninePin() ? 216 : 180;
  }

  /** Returns how many units of ESC A, and dots of an 8-dot column, make an inch. */
  int coarseFeedsPerInch() {
    return ninePin() ? 72 : 60;
  }
}
