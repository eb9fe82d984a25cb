package platen.controller.language.table;

/** Reads data that is too long to gather first, or that ends itself: a raster, a string. */
@FunctionalInterface
public interface Payload {
  /** Takes one byte, and returns whether it wants another. */
  boolean accept(int b);

  /** Returns whether the byte that ended it belongs to what follows, and is read again. */
  default boolean leavesLastByte() {
    return false;
  }

  /** The job ended first. Print what has come, where that makes sense. */
  default void cutShort() {}
}
