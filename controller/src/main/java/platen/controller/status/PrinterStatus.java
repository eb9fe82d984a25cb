package platen.controller.status;

import java.util.EnumSet;
import java.util.Set;
import java.util.stream.Collectors;

/** The printer's faults and conditions at this moment. Main loop only. */
public final class PrinterStatus {
  private final Set<Fault> faults = EnumSet.noneOf(Fault.class);
  private final Set<Condition> conditions = EnumSet.noneOf(Condition.class);
  private int changes;

  public boolean has(Fault fault) {
    return faults.contains(fault);
  }

  public boolean is(Condition condition) {
    return conditions.contains(condition);
  }

  public boolean faulted() {
    return !faults.isEmpty();
  }

  /** Returns a copy of the present faults. */
  public Set<Fault> faults() {
    return EnumSet.copyOf(faults);
  }

  /** Returns the cause and the remedy of every present fault. */
  public String sentences() {
    return faults.stream().map(Fault::sentence).collect(Collectors.joining(" "));
  }

  /** Returns whether the printer prints what it is sent. */
  public boolean online() {
    return !faulted() && !is(Condition.PAUSED) && !is(Condition.FEEDING_BY_SWITCH);
  }

  /** Returns a number that differs after every change. */
  public int changes() {
    return changes;
  }

  public void set(Fault fault, boolean present) {
    if (present ? faults.add(fault) : faults.remove(fault)) {
      changes++;
    }
  }

  public void set(Condition condition, boolean holds) {
    if (holds ? conditions.add(condition) : conditions.remove(condition)) {
      changes++;
    }
  }
}
