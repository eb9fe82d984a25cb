package platen.sim.trace;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;

/**
 * Signals over a window of time, and their value change dump (IEEE 1364). Each signal's changes
 * must come in order, but the signals need not keep in step with each other.
 */
final class Recording {
  /** The window closes early once it holds so many changes, which make some 20 MB of text. */
  static final int MAX_CHANGES = 1_500_000;

  private static final int VALUE_BITS = 10;
  private static final int UNKNOWN = -1;
  private static final int CODE_DIGITS = '~' - '!' + 1;

  private final long origin;
  private final long from;
  private final long tick;
  private final List<Wire> wires = new ArrayList<>();
  private long until;
  private int changes;

  /** One signal: a level, or a reading of up to ten bits. */
  final class Wire {
    private final String name;
    private final String code;
    private final double unit;
    private int initial;
    private int value;

    // Each is a time in ticks, followed by the new value.
    private long[] edges = new long[16];
    private int count;
    private int written;

    private Wire(String name, double unit, int initial) {
      this.name = name;
      this.unit = unit;
      this.initial = initial;
      value = initial;
      int number = wires.size();
      String high = number < CODE_DIGITS ? "" : Character.toString('!' + number / CODE_DIGITS);
      code = high + (char) ('!' + number % CODE_DIGITS);
    }

    void set(long time, boolean high) {
      set(time, high ? 1 : 0);
    }

    void set(long time, int newValue) {
      if (newValue == value || time > until) {
        return;
      }
      if (time <= from || value == UNKNOWN) {
        initial = newValue;
      } else {
        edges = count < edges.length ? edges : Arrays.copyOf(edges, count + count / 2);
        // A pulse that is shorter than a tick must still show.
        long earliest = count == 0 ? ticks(from) + 1 : tickOf(count - 1) + 1;
        edges[count++] = Math.max(earliest, ticks(time)) << VALUE_BITS | newValue;
        until = ++changes == MAX_CHANGES ? time : until;
      }
      value = newValue;
    }

    private long tickOf(int edge) {
      return edges[edge] >> VALUE_BITS;
    }

    private String change(int to) {
      return unit == 0
          ? Math.max(0, to) + code
          : "r" + (float) (Math.max(0, to) * unit) + " " + code;
    }
  }

  /** Times in the dump count in {@code tick}s of 10 or 100 ns from {@code origin}. */
  Recording(long origin, long from, long until, long tick) {
    this.origin = origin;
    this.from = from;
    this.until = until;
    this.tick = tick;
  }

  Wire level(String name, boolean high) {
    return add(new Wire(name, 0, high ? 1 : 0));
  }

  /** Adds a signal that is taken to have had its first value all along; a unit of 0 is a level. */
  Wire reading(String name, double unit) {
    return add(new Wire(name, unit, UNKNOWN));
  }

  boolean overlaps(long start, long end) {
    return end >= from && start <= until;
  }

  long until() {
    return until;
  }

  /** Writes the window, as far as it lies before {@code end}. */
  void write(Writer out, String scope, long end) throws IOException {
    out.write("$version Platen $end\n$timescale " + tick + " ns $end\n");
    out.write("$scope module " + scope + " $end\n");
    for (Wire wire : wires) {
      String type = wire.unit == 0 ? "wire 1 " : "real 64 ";
      out.write("$var " + type + wire.code + " " + wire.name + " $end\n");
    }
    long now = ticks(from);
    out.write("$upscope $end\n$enddefinitions $end\n#" + now + "\n$dumpvars\n");
    PriorityQueue<Wire> due =
        new PriorityQueue<>(Comparator.comparingLong(wire -> wire.tickOf(wire.written)));
    for (Wire wire : wires) {
      out.append(wire.change(wire.initial)).append('\n');
      wire.written = 0;
      if (wire.count > 0) {
        due.add(wire);
      }
    }
    out.write("$end\n");
    long last = ticks(Math.min(until, end));
    for (Wire wire = due.poll();
        wire != null && wire.tickOf(wire.written) <= last;
        wire = due.poll()) {
      if (wire.tickOf(wire.written) > now) {
        now = wire.tickOf(wire.written);
        out.append('#').append(Long.toString(now)).append('\n');
      }
      int value = (int) wire.edges[wire.written++] & ((1 << VALUE_BITS) - 1);
      out.append(wire.change(value)).append('\n');
      if (wire.written < wire.count) {
        due.add(wire);
      }
    }
    // Readers show a value only up to the last time stamp.
    out.write("#" + (Math.max(now, last) + 1) + "\n");
  }

  private Wire add(Wire wire) {
    wires.add(wire);
    return wire;
  }

  private long ticks(long time) {
    return (time - origin + tick / 2) / tick;
  }
}
