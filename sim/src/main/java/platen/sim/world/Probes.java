package platen.sim.world;

import java.util.Arrays;
import platen.hal.io.SpiAddress;

/** The probes that are clipped on, usually none. The simulated parts tell them all through this. */
public final class Probes implements Probe {
  private Probe[] probes = {};

  Probes() {}

  public void add(Probe probe) {
    probes = Arrays.copyOf(probes, probes.length + 1);
    probes[probes.length - 1] = probe;
  }

  @Override
  public void level(int gpio, boolean high) {
    for (Probe probe : probes) {
      probe.level(gpio, high);
    }
  }

  @Override
  public void message(SpiAddress address, byte[] sent, byte[] answer, int length, int hertz) {
    for (Probe probe : probes) {
      probe.message(address, sent, answer, length, hertz);
    }
  }

  @Override
  public void step(String motor, long time) {
    for (Probe probe : probes) {
      probe.step(motor, time);
    }
  }

  @Override
  public void paperAt(long place) {
    for (Probe probe : probes) {
      probe.paperAt(place);
    }
  }

  @Override
  public void strobe(long start, long width, int dots, double amps) {
    for (Probe probe : probes) {
      probe.strobe(start, width, dots, amps);
    }
  }

  @Override
  public void stall(long from, long until) {
    for (Probe probe : probes) {
      probe.stall(from, until);
    }
  }
}
