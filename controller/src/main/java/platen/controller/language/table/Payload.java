package platen.controller.language.table;

/** Reads data that is too long to gather first, or that ends itself: a raster, a string. */
@FunctionalInterface
public interface Payload {
  /** Takes one byte, and returns whether it wants another. */
  boolean accept(int b);

  /** The job ended first. Print what has come, where that makes sense. */
  default void cutShort() {}
}
