package platen.controller.language.ansi;

import platen.controller.language.table.Args;
import platen.controller.language.table.CommandTable;
import platen.controller.language.table.Mnemonics;
import platen.controller.language.table.Shape;

/** The shapes of ECMA-48's escape and control sequences, and the rows of the latter. */
final class Sequences {
  /** What follows ESC: intermediate bytes, then a final one. */
  static final Shape<Object> ESCAPE = (state, soFar) -> lengthUpTo('0', soFar);

  /** What follows ESC [: parameter and intermediate bytes, then a final one. */
  static final Shape<Object> CONTROL = (state, soFar) -> lengthUpTo('@', soFar);

  /** Carries out a control sequence. */
  @FunctionalInterface
  interface Function {
    void perform(Ansi state, Parameters parameters);
  }

  private Sequences() {}

  /**
   * Adds a control sequence.
   *
   * @param spelling what follows ESC [, with the numbers in parentheses: {@code (p1;p2) SP G}
   */
  static void add(CommandTable<Ansi> table, String spelling, String name, Function function) {
    int[] marks = Mnemonics.parse(spelling.replaceFirst("\\(.*\\) ", ""));
    table.add(
        "ESC [",
        spelling,
        name,
        CONTROL,
        args -> has(args, marks),
        (state, args) -> function.perform(state, state.parameters.read(args)));
  }

  /** Returns whether the bytes other than numbers and stray controls are exactly these. */
  static boolean has(Args args, int[] marks) {
    if (args.last() != marks[marks.length - 1]) {
      return false;
    }
    int found = 0;
    for (int i = 0; i < args.size(); i++) {
      int b = args.at(i);
      boolean mark = b >= ' ' && b != Codes.DEL && b != ';' && (b < '0' || b > '9');
      if (mark && (found == marks.length || marks[found++] != b)) {
        return false;
      }
    }
    return found == marks.length;
  }

  /** A byte that cannot be part of a sequence breaks it off, and goes back to the stream. */
  private static long lengthUpTo(int lowestFinal, Args soFar) {
    int last = soFar.last();
    if (Codes.interrupts(last) || last > Codes.DEL) {
      return soFar.size() - 1L;
    }
    return last >= lowestFinal && last < Codes.DEL ? soFar.size() : soFar.size() + 1L;
  }
}
