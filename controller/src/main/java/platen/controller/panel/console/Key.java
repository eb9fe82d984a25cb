package platen.controller.panel.console;

import platen.hal.board.Profile;

/** The printer's keys. Their names, in lower case with hyphens, are part of the JSON API. */
public enum Key {
  ONLINE,
  OFFLINE,
  FEED,
  FORM_FEED,
  TOP_OF_FORM,
  PARK,
  LOAD,
  CANCEL,
  RECOVER,
  SELF_TEST,
  HEX_DUMP_ON,
  HEX_DUMP_OFF;

  /** Returns whether a printer has it: a roll has no forms, and cannot be drawn back. */
  boolean fits(Profile profile) {
    return !profile.thermal() || (this != TOP_OF_FORM && this != PARK && this != LOAD);
  }
}
