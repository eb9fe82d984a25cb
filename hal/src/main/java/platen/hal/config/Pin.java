package platen.hal.config;

/**
 * A signal's place, written {@code gpio17} or {@code adc2}. A leading {@code !} means active low,
 * and {@code ^} turns on the pull-up.
 *
 * @param analog whether {@code number} is a channel of the ADC rather than a GPIO line
 */
public record Pin(boolean analog, int number, boolean inverted, boolean pullUp) {
  /** Converts between "active" and the electrical level; the same sum works both ways. */
  public boolean level(boolean active) {
    return active != inverted;
  }

  /** Returns the place alone, without polarity. */
  public String name() {
    return (analog ? "adc" : "gpio") + number;
  }
}
