package platen.controller.language.forms;

import platen.controller.charset.CodePage;
import platen.controller.language.matrix.Style;
import platen.controller.language.table.Emulation;

/**
 * An emulation, as the {@link NativeCommands} see it. The defaults suit one that keeps its font in
 * the printer's {@link Style} and reads {@link FormsPrinter#codePage}.
 */
public interface Personality extends Emulation {
  FormsPrinter forms();

  /** Goes to the power-on state that the working {@link Setup} describes. */
  void initialize();

  /** Ends the modes that another emulation could not end, before that takes over. */
  default void suspend() {}

  /** Takes over the printer as another emulation has left it. */
  default void resume() {}

  /** Selects a pitch, which {@code condensed} narrows as {@link Style#condensed} does. */
  default void selectPitch(long pitch, boolean condensed) {
    forms().printer.style.pitch = pitch;
    forms().printer.style.condensed = condensed;
  }

  default void selectQuality(PrintQuality quality) {
    forms().printer.style.quality = forms().model.grids(quality);
  }

  default void selectCodePage(CodePage page) {
    forms().codePage = page;
  }

  /** Switches between the host's own characters and the resident ones. */
  default void selectDownloaded(boolean on) {}
}
