package platen.sim.world;

import java.util.EnumMap;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BooleanSupplier;
import platen.hal.board.Sense;

/** What a person with a meter and some jumpers can see of a printer, and can build wrongly. */
public final class Workbench {
  private final Map<String, Shaft> shafts = new LinkedHashMap<>();
  private final Set<Miswiring> mistakes = EnumSet.noneOf(Miswiring.class);
  private final Set<Sense> dead = EnumSet.noneOf(Sense.class);
  private final Map<Sense, Boolean> held = new EnumMap<>(Sense.class);
  private BooleanSupplier strobe = () -> false;

  Workbench() {}

  /** Returns a motor's shaft, by a name such as {@code feed} or {@code rear-feed}. */
  public Shaft shaft(String motor) {
    return shafts.computeIfAbsent(motor.replace(' ', '-'), name -> new Shaft());
  }

  public List<String> motors() {
    return List.copyOf(shafts.keySet());
  }

  /** Makes a mistake that needs no motor or sensor to be named. */
  public void make(Miswiring mistake) {
    mistakes.add(mistake);
  }

  public void swapCoils(String motor) {
    shaft(motor).reverse();
  }

  public void kill(Sense sensor) {
    dead.add(sensor);
  }

  public boolean has(Miswiring mistake) {
    return mistakes.contains(mistake);
  }

  /** Works a sensor by hand, so that it sees {@code active} until it is let go. */
  public void hold(Sense sensor, boolean active) {
    held.put(sensor, active);
  }

  public void letGo(Sense sensor) {
    held.remove(sensor);
  }

  /** Returns the level at a thermal head's strobe input. */
  public boolean strobeHigh() {
    return strobe.getAsBoolean();
  }

  /** Says where that level comes from. */
  public void exposeStrobe(BooleanSupplier high) {
    strobe = high;
  }

  /** Returns what a sensor tells, given what the mechanism shows it. */
  boolean reads(Sense sensor, boolean shown) {
    return !dead.contains(sensor) && (held.isEmpty() ? shown : held.getOrDefault(sensor, shown));
  }
}
