package platen.controller.language.table;

/**
 * Says how long a command's parameters are.
 *
 * @param <S> the interpreter's state, for the few shapes that depend on it
 */
@FunctionalInterface
public interface Shape<S> {
  /**
   * Returns how many parameter bytes the command has, as far as those read so far can tell. The
   * parser reads up to that many and asks again, until the answer is no more than it has. An answer
   * of one less than it has gives the last byte back to the stream.
   */
  long length(S state, Args soFar);

  static Shape<Object> fixed(int count) {
    return (state, soFar) -> count;
  }

  /** {@code before} bytes, a two-byte count with its low byte first, and that many bytes. */
  static Shape<Object> counted16(int before) {
    return (state, soFar) -> before + 2L + (soFar.size() < before + 2 ? 0 : soFar.u16(before));
  }

  /** {@code before} bytes, a four-byte count with its low byte first, and that many bytes. */
  static Shape<Object> counted32(int before) {
    return (state, soFar) -> before + 4L + (soFar.size() < before + 4 ? 0 : soFar.u32(before));
  }

  /**
   * {@code before} bytes, then bytes up to and with {@code end}, but at most {@code max} in all.
   */
  static Shape<Object> endedBy(int before, int end, int max) {
    return (state, soFar) -> {
      boolean ended = soFar.size() > before && soFar.last() == end;
      return ended || soFar.size() >= max ? soFar.size() : soFar.size() + 1L;
    };
  }
}
