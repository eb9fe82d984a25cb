package platen.hal.port.parallel;

import platen.hal.board.ParallelSpec;
import platen.hal.config.Pin;
import platen.hal.device.Line;
import platen.hal.io.Hardware;
import platen.hal.io.InputPin;

/**
 * The shift registers between the Pi and the cable. A frame is 16 clocks each way. The host's lines
 * come in first and the printer's go out last, so one frame can both see a byte and acknowledge it.
 * Everything that must happen within microseconds is done by the circuit.
 */
final class Adapter {
  /** In: a strobe has latched a byte and raised BUSY. */
  static final int FULL = 0x40;

  /** In: nInit has been low, which also raises BUSY. */
  static final int INIT = 0x20;

  /** In: nSelectIn is high, which IEEE 1284 calls active. */
  static final int ACTIVE = 0x10;

  /** In: nAutoFd is low, so the host asks for the next step. */
  static final int HOST_READY = 0x08;

  /** In: nStrobe is still low. */
  static final int STROBING = 0x04;

  // Out: the five status lines, each as its level on the cable.
  static final int BUSY = 0x80;
  static final int N_ACK = 0x40;
  static final int PAPER_ERROR = 0x20;
  static final int SELECT = 0x10;
  static final int N_FAULT = 0x08;

  /** Out: put the data byte on the cable, for as long as the host is {@link #ACTIVE}. */
  static final int DRIVE = 0x04;

  /** Out, once: clear {@link #FULL} and fire the nAck one-shot. */
  static final int ACKNOWLEDGE = 0x02;

  /** Out, once: clear {@link #FULL} and {@link #INIT} without a pulse. */
  static final int CLEAR = 0x01;

  private final Line clock;
  private final Line shift;
  private final Line out;
  private final Pin inPin;
  private final InputPin in;

  Adapter(Hardware hardware, ParallelSpec spec) {
    clock = new Line(hardware, spec.clock());
    shift = new Line(hardware, spec.shift());
    out = new Line(hardware, spec.out());
    inPin = spec.in();
    in = hardware.input(inPin.number(), inPin.pullUp());
  }

  /** Between frames, tells with one read whether any of FULL, INIT and HOST_READY is set. */
  boolean attention() {
    return inPin.level(in.read());
  }

  /** Begins a frame: sends the data byte, and returns the host's lines. */
  int begin(int data) {
    shift.set(true);
    return exchange(data);
  }

  /** Ends the frame: sets the printer's lines, and returns the latched byte. */
  int finish(int lines) {
    int latched = exchange(lines);
    shift.set(false);
    return latched;
  }

  private int exchange(int outgoing) {
    int incoming = 0;
    for (int bit = 0x80; bit != 0; bit >>= 1) {
      incoming |= inPin.level(in.read()) ? bit : 0;
      out.set((outgoing & bit) != 0);
      clock.set(true);
      clock.set(false);
    }
    return incoming;
  }
}
