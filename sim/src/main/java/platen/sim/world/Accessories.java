package platen.sim.world;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import platen.hal.board.OutputSpec;
import platen.hal.board.Signal;
import platen.hal.io.Clock;

/** The drawers, the buzzer and the lamps. */
public final class Accessories {
  private static final int MAX_PULSES_KEPT = 100;

  private record Start(long time, long supplyUpTime) {}

  private final Clock clock;
  private final Supply supply;
  private final Map<Signal, Start> driven = new EnumMap<>(Signal.class);
  private final List<Pulse> pulses = new ArrayList<>();

  Accessories(OutputSpec spec, Header header, Supply supply) {
    this.clock = header.clock();
    this.supply = supply;
    spec.pins().forEach((signal, pin) -> header.watch(pin, active -> changed(signal, active)));
  }

  public boolean on(Signal signal) {
    return driven.containsKey(signal);
  }

  /** Returns the first hundred pulses since the last call. */
  public List<Pulse> takePulses() {
    List<Pulse> taken = List.copyOf(pulses);
    pulses.clear();
    return taken;
  }

  private void changed(Signal signal, boolean active) {
    if (active) {
      driven.put(signal, new Start(clock.nanos(), supply.upTime()));
      return;
    }
    Start start = driven.remove(signal);
    boolean lamp = signal == Signal.ERROR_LED || signal == Signal.PAPER_LED;
    if (start != null && !lamp && pulses.size() < MAX_PULSES_KEPT) {
      pulses.add(new Pulse(signal, start.time(), supply.upTime() - start.supplyUpTime()));
    }
  }
}
