package platen.hal.io;

/** A GPIO line that Platen drives. */
@FunctionalInterface
public interface OutputPin {
  void write(boolean high);
}
