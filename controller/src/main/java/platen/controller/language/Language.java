package platen.controller.language;

import java.util.List;
import platen.controller.language.table.Syntax;
import platen.hal.board.Profile;

/** A printer language. Making one loads nothing: its tables are built when they are first used. */
public interface Language {
  /** Returns the name that {@code --language} takes. */
  String name();

  /** Returns the name that people know it by. */
  String title();

  /** Reads the language's own section of the board file, so that a mistake shows at start-up. */
  default void checkSettings(Profile profile) {}

  /** Returns an interpreter in its power-on state. */
  Interpreter start(Context context);

  /** Returns the commands that it has on this printer, for the generated reference. */
  List<Syntax> commands(Profile profile);
}
