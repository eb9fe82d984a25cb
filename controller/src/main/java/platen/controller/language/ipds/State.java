package platen.controller.language.ipds;

import java.util.Locale;

/** The operating states. Each command is valid in some of them. */
enum State {
  HOME,
  PAGE,
  OVERLAY,
  PAGE_SEGMENT,
  IMAGE,
  GRAPHICS,
  BAR_CODE;

  String title() {
    return name().toLowerCase(Locale.ROOT).replace('_', ' ') + " state";
  }
}
