package platen.hal.board;

import java.util.Collections;
import java.util.EnumMap;
import java.util.Map;
import platen.hal.config.BoardFile;
import platen.hal.config.Pin;
import platen.hal.config.Section;
import platen.hal.io.SpiAddress;

/** The on-off sensors that a board has, and the MCP3008 that reads its analog signals. */
public record SensorSpec(Map<Sense, Pin> pins, SpiAddress adc, int adcHertz, double adcVolts) {
  static SensorSpec read(BoardFile file, PowerSpec power) {
    Section sensors = file.section("sensors");
    Map<Sense, Pin> pins = new EnumMap<>(Sense.class);
    for (Sense sense : Sense.values()) {
      // Heat without paper ruins a head, so no board goes without that one sensor.
      if (sense == Sense.PAPER_OUT || sensors.has(sense.key())) {
        pins.put(sense, sensors.input(sense.key()));
      }
    }
    Section adc = file.section("adc");
    double reference = adc.number("reference_volts", 1, 5.5);
    file.section("power")
        .require(
            power.maxVolts() * 1.05 / power.senseDivider() < reference,
            "sense_divider",
            "lets max_volts reach the ADC's reference, which hides an overvoltage. Raise it.");
    return new SensorSpec(
        Collections.unmodifiableMap(pins),
        adc.spi("spi", false),
        adc.integer("hertz", 500_000, 3_600_000),
        reference);
  }

  public boolean has(Sense sense) {
    return pins.containsKey(sense);
  }

  /** Refuses a board that has a part but not the sensor that the part needs. */
  void require(BoardFile file, Sense sense, String part) {
    file.section("sensors")
        .require(has(sense), sense.key(), "is missing, and [" + part + "] needs it. Add it.");
  }
}
