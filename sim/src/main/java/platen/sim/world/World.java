package platen.sim.world;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;
import platen.hal.board.Board;
import platen.hal.board.PowerSpec;
import platen.hal.board.Sense;
import platen.hal.config.Pin;

/** Everything round a mechanism that does not depend on its kind. */
public final class World {
  public final Board board;
  public final VirtualClock clock = new VirtualClock();
  public final Violations violations = new Violations(clock);
  public final Probes probes = new Probes();
  public final Header header = new Header(clock, violations, probes);
  public final Workbench bench = new Workbench();
  public final Supply supply;
  public final HeadTemperature head;
  public final Accessories accessories;

  private final Adc adc = new Adc();
  private final Map<Sense, BooleanSupplier> scenes = new EnumMap<>(Sense.class);
  private final Set<Disturbance> disturbances = EnumSet.noneOf(Disturbance.class);
  private final List<BiConsumer<Disturbance, Boolean>> listeners = new ArrayList<>();

  public World(Board board) {
    this.board = board;
    supply = new Supply(board.power(), clock, header, bench);
    head = new HeadTemperature(board, clock, violations);
    accessories = new Accessories(board.outputs(), header, supply);
    header.attach(board.sensors().adc(), adc);
    double fullScale = board.power().senseDivider() * board.sensors().adcVolts();
    adc.connect(board.power().sensePin().number(), () -> supply.volts() / fullScale);
    adc.connect(
        board.thermistor().pin().number(),
        () ->
            has(Disturbance.OPEN_THERMISTOR) || bench.has(Miswiring.OPEN_THERMISTOR)
                ? 1
                : head.thermistorShare());
    sense(Sense.COVER_OPEN, () -> has(Disturbance.COVER_OPEN));
    sense(Sense.NEAR_END_1, () -> has(Disturbance.NEAR_END_1));
    sense(Sense.NEAR_END_2, () -> has(Disturbance.NEAR_END_2));
    sense(Sense.FEED_SWITCH, () -> has(Disturbance.FEED_PRESSED));
    sense(Sense.DRAWER_SENSE, () -> has(Disturbance.DRAWER_OPEN));
  }

  /** Connects a sensor to its pin, if the board has it. */
  public void sense(Sense sense, BooleanSupplier shown) {
    scenes.put(sense, shown);
    BooleanSupplier active = () -> bench.reads(sense, shown.getAsBoolean());
    Pin pin = board.sensors().pins().get(sense);
    if (pin != null && pin.analog()) {
      adc.connect(pin.number(), () -> pin.level(active.getAsBoolean()) ? 0.9 : 0.1);
    } else if (pin != null) {
      header.drive(pin, active);
    }
  }

  /** Returns whether the mechanism shows a sensor what makes it active. */
  public boolean shows(Sense sense) {
    return scenes.getOrDefault(sense, () -> false).getAsBoolean();
  }

  public boolean has(Disturbance disturbance) {
    return disturbances.contains(disturbance);
  }

  /** Starts or stops a disturbance now. */
  public void set(Disturbance disturbance, boolean on) {
    if (has(disturbance) == on) {
      return;
    }
    listeners.forEach(listener -> listener.accept(disturbance, on));
    if (on) {
      disturbances.add(disturbance);
    } else {
      disturbances.remove(disturbance);
    }
    head.force(has(Disturbance.OVERHEAT));
    PowerSpec power = board.power();
    double high = has(Disturbance.SUPPLY_HIGH) ? power.maxVolts() * 1.05 : power.volts();
    supply.driftTo(has(Disturbance.SUPPLY_LOW) ? power.minVolts() * 0.9 : high);
  }

  /** Has {@code listener} told just before a disturbance starts or stops. */
  public void beforeDisturbance(BiConsumer<Disturbance, Boolean> listener) {
    listeners.add(listener);
  }
}
