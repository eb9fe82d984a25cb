package platen.controller.hil;

import static platen.hal.config.Spelling.nameOf;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import platen.hal.board.PowerSpec;
import platen.hal.board.Sense;
import platen.hal.config.Pin;

/** The checks that only read. */
final class InputChecks {
  private static final double COLDEST_ROOM = 0;
  private static final double WARMEST_IDLE_HEAD = 50;

  private final Workplace at;

  InputChecks(Workplace at) {
    this.at = at;
  }

  String supply() {
    at.prepare(Operator.Chore.SET_UP);
    PowerSpec power = at.board.power();
    double volts = at.sensors.supplyVolts();
    String reading = String.format(Locale.ROOT, "%s reads %.1f V", power.sensePin().name(), volts);
    Verdict.require(
        volts >= power.minVolts() && volts <= power.maxVolts(),
        "%s, not %s to %s V. Check the supply, power.sense_divider and the ADC's wiring."
            .formatted(reading, power.minVolts(), power.maxVolts()));
    return reading + ".";
  }

  String atRest() {
    List<String> wrong = new ArrayList<>();
    for (Sense sense : List.of(Sense.PAPER_OUT, Sense.COVER_OPEN, Sense.FEED_SWITCH)) {
      if (at.sensors.active(sense)) {
        wrong.add(describe(sense) + " is active");
      }
    }
    if (at.board.sensors().has(Sense.CUTTER_HOME) && !at.sensors.active(Sense.CUTTER_HOME)) {
      wrong.add(describe(Sense.CUTTER_HOME) + " is not active");
    }
    Verdict.require(
        wrong.isEmpty(),
        String.join(", and ", wrong)
            + ". If the printer is loaded, closed and at rest, that is a dead sensor or a wrong"
            + " polarity.");
    return "The sensors show a printer that is loaded and at rest.";
  }

  String sensor(Sense sense) {
    Operator operator = at.operator("work the sensor");
    boolean whenActive = readWorked(operator, sense, true);
    boolean whenInactive = readWorked(operator, sense, false);
    operator.restore(sense);
    at.settle();
    Verdict.require(
        whenActive != whenInactive,
        "Dead sensor: %s stays %s. Check its wires and its supply."
            .formatted(describe(sense), whenActive ? "active" : "inactive"));
    Verdict.require(
        whenActive,
        "Inverted sensor: %s reads the wrong way round. Add or remove the ! in sensors.%s."
            .formatted(describe(sense), sense.key()));
    return describe(sense) + " follows both ways.";
  }

  String thermistor() {
    double celsius = at.sensors.headCelsius();
    String pin = at.board.thermistor().pin().name();
    if (!at.sensors.thermistorSound()) {
      throw Verdict.failed(
          celsius < 0
              ? "Open thermistor: " + pin + " is at the reference. Check the head cable."
              : "Shorted thermistor: " + pin + " is at ground. Check the cable and its pull-up.");
    }
    String reading = String.format(Locale.ROOT, "%s reads %.1f °C", pin, celsius);
    Verdict.require(
        celsius >= COLDEST_ROOM && celsius <= WARMEST_IDLE_HEAD,
        reading + ", which is not a head at rest. Check pull_up_ohms and ohms_at_25c.");
    return reading + ".";
  }

  private boolean readWorked(Operator operator, Sense sense, boolean active) {
    operator.work(sense, active);
    at.settle();
    return at.sensors.active(sense);
  }

  private String describe(Sense sense) {
    Pin pin = Objects.requireNonNull(at.board.sensors().pins().get(sense));
    return nameOf(sense) + " on " + pin.name();
  }
}
