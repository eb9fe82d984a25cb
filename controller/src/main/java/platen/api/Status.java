package platen.api;

import static platen.hal.config.Spelling.nameOf;

import java.util.List;
import platen.controller.panel.console.StatusView;
import platen.hal.config.Spelling;

/** The printer's state at one moment. Names are those of the JSON API. */
public final class Status {
  private final StatusView view;

  Status(StatusView view) {
    this.view = view;
  }

  /** Returns whether the printer prints what it is sent. */
  public boolean online() {
    return view.state() == StatusView.State.READY || view.state() == StatusView.State.PRINTING;
  }

  /**
   * Returns why the printer has stopped. These are effects: {@link Fault#OVERHEAT} gives {@code
   * head-hot}.
   */
  public List<String> faults() {
    return view.faults().stream().map(fault -> nameOf(fault.name())).toList();
  }

  /** Returns what else is true of it, such as {@code near-end-1} or {@code paper-in-presenter}. */
  public List<String> conditions() {
    return view.conditions().stream().map(Spelling::nameOf).toList();
  }

  /** Returns how many bytes wait in the receive buffer. */
  public int bufferBytes() {
    return view.bufferBytes();
  }

  /** Returns the head's temperature, or NaN while the thermistor is open. */
  public double headCelsius() {
    Double celsius = view.headCelsius();
    return celsius == null ? Double.NaN : celsius;
  }

  @Override
  public String toString() {
    return nameOf(view.state()) + ", faults " + faults() + ", conditions " + conditions();
  }
}
