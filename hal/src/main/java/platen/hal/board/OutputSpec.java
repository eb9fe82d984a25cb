package platen.hal.board;

import java.util.Collections;
import java.util.EnumMap;
import java.util.Map;
import platen.hal.config.Pin;
import platen.hal.config.Section;

/** The drawers, buzzer and lamps that a board has. */
public record OutputSpec(Map<Signal, Pin> pins) {
  static OutputSpec read(Section outputs) {
    Map<Signal, Pin> pins = new EnumMap<>(Signal.class);
    for (Signal signal : Signal.values()) {
      if (outputs.has(signal.key())) {
        pins.put(signal, outputs.output(signal.key()));
      }
    }
    return new OutputSpec(Collections.unmodifiableMap(pins));
  }
}
