package platen.hal.io;

/** A GPIO line that Platen senses. */
@FunctionalInterface
public interface InputPin {
  boolean read();
}
