package platen.controller.language.table;

import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * One row of a table.
 *
 * @param key what tells it from other rows with the same code
 * @param selector whether the parameters are this row's, among the rows with its code
 * @param handler null for a row that only knows how to skip an unknown command
 */
record Command<S>(
    Syntax syntax,
    String key,
    Shape<? super S> shape,
    Predicate<Args> selector,
    @Nullable Handler<S> handler) {

  /** Returns the name, with the values of the named parameters. */
  String describe(Args args) {
    StringBuilder values = new StringBuilder();
    String[] words = CommandTable.words(syntax.parameters());
    int named = 0;
    for (; named < Math.min(words.length, args.size()); named++) {
      if (!words[named].matches("[\\w|]+")) {
        break;
      }
      if (Character.isLetter(words[named].charAt(0))) {
        values.append(' ').append(words[named]).append('=').append(args.at(named));
      }
    }
    if (args.size() > named) {
      values.append(" +").append(args.size() - named).append(" bytes");
    }
    return values.isEmpty() ? syntax.name() : syntax.name() + ":" + values;
  }
}
